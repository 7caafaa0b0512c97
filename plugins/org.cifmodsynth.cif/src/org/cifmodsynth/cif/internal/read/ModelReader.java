package org.cifmodsynth.cif.internal.read;

import java.nio.file.Path;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.ModelException.Status;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.internal.flatten.Flattener;
import org.cifmodsynth.cif.internal.memory.DeepStack;
import org.cifmodsynth.cif.internal.memory.MemoryAdvice;
import org.cifmodsynth.cif.internal.parse.FileLoader;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.internal.text.SourceMap;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.jspecify.annotations.Nullable;

/** Reads one model: parses its files, then checks and flattens them. */
public final class ModelReader extends DeepStack<Source> {
  private final String fileName;
  private final Path file;
  private final @Nullable String text;
  private final ReadOptions options;

  /** Takes the text that stands for the file's content, or null to read the file. */
  public ModelReader(Path file, String fileName, @Nullable String text, ReadOptions options) {
    this.file = file;
    this.fileName = fileName;
    this.text = text;
    this.options = options;
  }

  @Override
  protected Source work() {
    Position whole = new Position(fileName, 0, 0);
    try {
      return read(whole);
    } catch (OutOfMemoryError e) {
      throw new ModelException(Status.LIMIT, whole, MemoryAdvice.message());
    } catch (StackOverflowError e) {
      throw new ModelException(Status.LIMIT, whole, "the model is nested too deeply to be read");
    }
  }

  private Source read(Position whole) {
    SourceMap sources = new SourceMap();
    DiagnosticLog problems = new DiagnosticLog(sources);
    FileLoader loader = new FileLoader(options, sources, problems);
    options.monitor().progress("reading", 0, 0);
    Body specification = loader.load(file, fileName, text);
    // Names that a syntax error or a missing file hides would each give one more error.
    problems.finish();
    Model model = Flattener.flatten(specification, problems, options);
    if (problems.errors() == 0 && !options.supervisors() && !hasPlant(model)) {
      problems.unsupported(
          whole, "synthesis needs at least one plant automaton, and the model has none");
    }
    return new Source(model, problems.finish(), loader.files(), sources);
  }

  private static boolean hasPlant(Model model) {
    for (Automaton automaton : model.automata()) {
      if (automaton.kind() == Kind.PLANT) {
        return true;
      }
    }
    return false;
  }
}
