package org.cifmodsynth.cif.internal.write;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.print.AnnotationPrinter;
import org.cifmodsynth.cif.internal.read.ModelReader;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Passenger;

/**
 * Passes on the text of a model, and fails if the reader would refuse it for its size. Writing
 * expands instances, types and constants, so a source within the limits can give a text past them.
 */
final class ReadBackCheck extends FilterWriter {
  private long bytes;

  ReadBackCheck(Writer out) {
    super(out);
  }

  @Override
  public void write(int c) throws IOException {
    write(String.valueOf((char) c));
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    write(new String(text, from, length));
  }

  @Override
  public void write(String text, int from, int length) throws IOException {
    bytes += text.substring(from, from + length).getBytes(StandardCharsets.UTF_8).length;
    require(ReadLimit.SOURCE_BYTES, bytes);
    out.write(text, from, length);
  }

  static void require(ReadLimit limit, long amount) throws IOException {
    if (amount > limit.most()) {
      throw unreadable(limit.message());
    }
  }

  /** Tells whether the parts that are kept as text might be too deep, or too much to evaluate. */
  static boolean hasLargeTexts(Model model) {
    List<String> texts = new ArrayList<>();
    for (Passenger passenger : model.passengers()) {
      texts.add(passenger.text());
    }
    for (Annotation annotation : model.annotations()) {
      texts.add(AnnotationPrinter.text(annotation.name(), annotation.arguments()));
    }
    long work = 0;
    for (String text : texts) {
      if (text.length() >= ReadLimit.NESTING.most()) {
        return true;
      }
      // The reader counts each element once for each container around it.
      for (int i = 0; i < text.length(); i++) {
        work += "([{".indexOf(text.charAt(i)) >= 0 ? text.length() : 1;
      }
    }
    return work > ReadLimit.STATIC_WORK.most();
  }

  /** Reads the text. Only a limit is a fault of the writer: a caller may have made any model. */
  static void read(String text) throws IOException {
    try {
      new ModelReader(
              Path.of("written.cif"),
              "written.cif",
              text,
              ReadOptions.DEFAULT.withSupervisors(true))
          .call();
    } catch (ModelException e) {
      if (e.status() == ModelException.Status.LIMIT) {
        throw unreadable(e.diagnostics().get(e.diagnostics().size() - 1).message());
      }
    }
  }

  private static IOException unreadable(String why) {
    return new IOException("it could not be read back, as " + why);
  }
}
