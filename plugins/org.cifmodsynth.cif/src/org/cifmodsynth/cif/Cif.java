package org.cifmodsynth.cif;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.cifmodsynth.cif.internal.read.ModelReader;
import org.cifmodsynth.cif.internal.text.AtomicFile;
import org.cifmodsynth.cif.internal.write.ModelWriter;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;

/** Reads and writes CIF. Every method may be called from several threads at once. */
public final class Cif {
  private Cif() {}

  /** Reads a file and its imports with {@link ReadOptions#DEFAULT}. */
  public static Source read(Path file) {
    return read(file, ReadOptions.DEFAULT);
  }

  /**
   * Reads a file and its imports.
   *
   * @throws ModelException with all diagnostics, if the model is unreadable, invalid, unsupported
   *     or past a limit
   */
  public static Source read(Path file, ReadOptions options) {
    return new ModelReader(file, file.toString(), null, options).get();
  }

  /**
   * Reads a text as if it were the content of the named file. The name must be a valid path,
   * against which imports are resolved, but the file need not exist.
   *
   * @throws ModelException as {@link #read(Path, ReadOptions)} does
   */
  public static Source parse(String text, String fileName, ReadOptions options) {
    return new ModelReader(Path.of(fileName), fileName, text, options).get();
  }

  /** Returns the model as one CIF file without imports. */
  public static String print(Model model) {
    return new ModelWriter(model).text();
  }

  /** Returns an expression of the model on one line, with absolute names. */
  public static String print(Expr expr, Model model) {
    return new ModelWriter(model).line(expr);
  }

  /** Returns an invariant of the model on one line, with absolute names and no semicolon. */
  public static String print(Invariant invariant, Model model) {
    return new ModelWriter(model).line(invariant);
  }

  /**
   * Writes what {@link #print(Model)} returns, in the way of {@link #write(Content, Path)}.
   *
   * @throws IOException also if the name ends in {@code .cifx}, or if the file would be past a
   *     limit of the reader
   */
  public static void write(Model model, Path file) throws IOException {
    new ModelWriter(model).write(file);
  }

  /** Writes any text in the way of {@link #write(Content, Path)}. */
  public static void write(String text, Path file) throws IOException {
    write(
        new Content() {
          @Override
          public void writeTo(Writer out) throws IOException {
            out.write(text);
          }
        },
        file);
  }

  /**
   * Writes any text as UTF-8 and replaces the file in one step. After a fault or Ctrl-C an older
   * file is intact, and no temporary file is left.
   *
   * @throws IOException whose message names the file and the cause, in words fit for the user
   */
  public static void write(Content content, Path file) throws IOException {
    AtomicFile.write(content, file);
  }
}
