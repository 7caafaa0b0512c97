package org.cifmodsynth.cif.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Diagnostic.Note;
import org.cifmodsynth.cif.Diagnostic.Severity;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.ModelException.Status;
import org.cifmodsynth.cif.model.Position;

/** Collects the diagnostics of one reading. A place gets one error, however often it is checked. */
public final class DiagnosticLog {
  private static final int MOST = 1000;

  private final SourceMap sources;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Integer> wrong = new HashSet<>();
  private final Set<Integer> refused = new HashSet<>();
  private final Set<Integer> warned = new HashSet<>();
  private boolean invalid;
  private int errors;
  private Position lastQuoted = Position.NONE;
  private String lastQuote = "";

  /** Takes the map that gives offsets their meaning. */
  public DiagnosticLog(SourceMap sources) {
    this.sources = sources;
  }

  /** Returns the file, line and column of an offset. */
  public Position position(int at) {
    return sources.position(at);
  }

  /** Tells whether the place has an error already. */
  public boolean reported(int at) {
    return wrong.contains(at);
  }

  /** Returns the number of errors so far. */
  public int errors() {
    return errors;
  }

  /** Reports what is not CIF. */
  public void invalid(int at, String message) {
    invalid(at, message, List.of());
  }

  /** Reports what is not CIF, with related places. */
  public void invalid(int at, String message, List<Note> notes) {
    invalid = true;
    if (wrong.add(at)) {
      error(position(at), message, notes);
    }
  }

  /** Reports what is not CIF, as found in the flat model. */
  public void invalid(Position position, String message) {
    invalid = true;
    error(position, message, List.of());
  }

  /** Reports CIF that synthesis does not take. */
  public void unsupported(int at, String message, List<Note> notes) {
    if (!wrong.contains(at) && refused.add(at)) {
      error(position(at), message, notes);
    }
  }

  /** Reports a model that synthesis does not take as a whole. */
  public void unsupported(Position position, String message) {
    error(position, message, List.of());
  }

  /** Reports what does not stop the work. */
  public void warn(int at, String message) {
    if (warned.size() < MOST && warned.add(at)) {
      diagnostics.add(diagnostic(Severity.WARNING, position(at), message, List.of()));
    }
  }

  /** Stops the work if an amount is past a limit. */
  public void limit(ReadLimit limit, long amount, int at) {
    if (amount > limit.most()) {
      throw past(limit, position(at));
    }
  }

  /** Returns the failure for a limit that is passed. */
  public ModelException past(ReadLimit limit, Position position) {
    return fatal(Status.LIMIT, position, limit.message());
  }

  /** Returns a failure with one more error, after which the work cannot go on. */
  public ModelException fatal(Status status, Position position, String message) {
    List<Diagnostic> all = sorted();
    all.add(diagnostic(Severity.ERROR, position, message, List.of()));
    return new ModelException(status, all);
  }

  /** Throws if there are errors, and else returns the warnings. */
  public List<Diagnostic> finish() {
    if (errors > 0) {
      throw new ModelException(status(), sorted());
    }
    return List.copyOf(sorted());
  }

  private Status status() {
    return invalid ? Status.INVALID : Status.UNSUPPORTED;
  }

  private void error(Position position, String message, List<Note> notes) {
    if (++errors > MOST) {
      throw fatal(
          status(), new Position(position.file(), 0, 0), "stopped after " + MOST + " errors");
    }
    diagnostics.add(diagnostic(Severity.ERROR, position, message, notes));
  }

  private Diagnostic diagnostic(Severity severity, Position at, String message, List<Note> notes) {
    // A generated model can be one huge line, of which each diagnostic must not hold a copy.
    if (at.line() != lastQuoted.line() || !at.file().equals(lastQuoted.file())) {
      lastQuoted = at;
      lastQuote = sources.line(at);
    }
    return new Diagnostic(severity, at, message, lastQuote, List.copyOf(notes));
  }

  private List<Diagnostic> sorted() {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    if (all.size() > 1) {
      all.sort(new ByPlace());
    }
    return all;
  }

  private static final class ByPlace implements Comparator<Diagnostic> {
    @Override
    public int compare(Diagnostic first, Diagnostic second) {
      Position a = first.position();
      Position b = second.position();
      int order = a.file().compareTo(b.file());
      order = order != 0 ? order : Integer.compare(a.line(), b.line());
      return order != 0 ? order : Integer.compare(a.column(), b.column());
    }
  }
}
