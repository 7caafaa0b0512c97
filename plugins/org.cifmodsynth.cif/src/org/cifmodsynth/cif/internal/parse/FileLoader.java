package org.cifmodsynth.cif.internal.parse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.cifmodsynth.cif.ModelException.Status;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.grammar.CifParser;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.internal.text.FileFaults;
import org.cifmodsynth.cif.internal.text.ImportPaths;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.text.SourceMap;
import org.cifmodsynth.cif.internal.text.TextDecoder;
import org.cifmodsynth.cif.internal.text.XmlForm;
import org.cifmodsynth.cif.model.Position;
import org.jspecify.annotations.Nullable;

/** Parses a file and, once each, all that it imports. */
public final class FileLoader {
  private final ReadOptions options;
  private final SourceMap sources;
  private final DiagnosticLog problems;
  private final List<Path> files = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Body> parsed = new ArrayList<>();
  private long bytes;

  /** Takes where the texts and the diagnostics go. */
  public FileLoader(ReadOptions options, SourceMap sources, DiagnosticLog problems) {
    this.options = options;
    this.sources = sources;
    this.problems = problems;
  }

  /** Returns the files that were read. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /**
   * Returns the whole specification, with imported members before those of the importing file.
   *
   * @param text what stands for the content of the file, or null to read it
   */
  public Body load(Path file, String shownAs, @Nullable String text) {
    Position whole = new Position(shownAs, 0, 0);
    if (XmlForm.isNamedBy(shownAs)) {
      throw problems.fatal(Status.UNSUPPORTED, whole, XmlForm.NOT_READ);
    }
    seen.add(identity(file));
    if (text != null) {
      count(text.length(), whole);
      parse(file, shownAs, text);
    } else {
      options.fileListener().accept(file);
      try {
        parse(file, shownAs, read(file, whole));
      } catch (IOException e) {
        throw problems.fatal(Status.INVALID, whole, "cannot read the file: " + FileFaults.cause(e));
      }
    }
    return ImportMerger.merge(parsed, problems);
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private String read(Path file, Position blame) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    byte[] content;
    if (Files.isRegularFile(file)) {
      count(Files.size(file), blame);
      content = Files.readAllBytes(file);
    } else {
      try (InputStream in = Files.newInputStream(file)) {
        content = in.readNBytes(ReadLimit.SOURCE_BYTES.most() + 1);
      }
      count(content.length, blame);
    }
    files.add(file);
    return TextDecoder.decode(content, options.fileAccess().encoding(file));
  }

  private void count(long size, Position blame) {
    bytes += size;
    if (bytes > ReadLimit.SOURCE_BYTES.most()) {
      throw problems.past(ReadLimit.SOURCE_BYTES, blame);
    }
  }

  private void parse(Path file, String shownAs, String text) {
    options.monitor().checkpoint();
    OpenComponents outline = new OpenComponents(problems, sources.add(shownAs, text));
    UnbufferedTokenStream<Token> tokens =
        new UnbufferedTokenStream<>(new Scanner(text, options.monitor()));
    CifParser parser = new CifParser(tokens);
    ((TreeBuilder) parser).buildInto(outline);
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
    parser.setErrorHandler(new ErrorRecovery(outline, text));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.specification();
    Body body = outline.finish(tokens.index());
    for (Member member : body.members()) {
      if (member instanceof WrittenTerm term && term.op() == Op.IMPORT) {
        follow(file, term);
      }
    }
    parsed.add(body);
  }

  private void follow(Path importer, WrittenTerm declaration) {
    if (XmlForm.isNamedBy(declaration.text())) {
      problems.unsupported(
          declaration.at(),
          "cannot import \"" + declaration.text() + "\": " + XmlForm.NOT_READ,
          List.of());
      return;
    }
    try {
      Path file = ImportPaths.spelt(importer, declaration.text(), options.fileAccess());
      if (!Files.exists(file) && !seen.contains(identity(file))) {
        Path near = ImportPaths.loosely(file);
        if (near != null) {
          problems.warn(
              declaration.at(),
              "the file is spelt \""
                  + near
                  + "\"; ESCET finds it only where letter case does not matter");
          file = near;
        }
      }
      if (!seen.contains(identity(file))) {
        options.fileListener().accept(file);
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
          throw new IOException("it is not a plain file");
        }
        String text = read(file, problems.position(declaration.at()));
        seen.add(identity(file));
        parse(file, file.toString(), text);
      }
    } catch (IOException e) {
      problems.invalid(
          declaration.at(), "cannot import \"" + declaration.text() + "\": " + FileFaults.cause(e));
    }
  }
}
