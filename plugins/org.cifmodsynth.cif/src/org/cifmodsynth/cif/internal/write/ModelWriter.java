package org.cifmodsynth.cif.internal.write;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.cifmodsynth.cif.Content;
import org.cifmodsynth.cif.internal.memory.DeepStack;
import org.cifmodsynth.cif.internal.print.ExprPrinter;
import org.cifmodsynth.cif.internal.print.ModelPrinter;
import org.cifmodsynth.cif.internal.text.AtomicFile;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.internal.text.XmlForm;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;

/** Prints one model. */
public final class ModelWriter implements Content {
  private final Model model;

  /** Takes the model to print. */
  public ModelWriter(Model model) {
    this.model = model;
  }

  /** Returns the whole text. */
  public String text() {
    StringWriter out = new StringWriter();
    job(out).get();
    return out.toString();
  }

  /** Replaces a file with the text, unless the reader would refuse that. */
  public void write(Path file) throws IOException {
    if (XmlForm.isNamedBy(file.toString())) {
      throw new IOException("cannot write " + file + ": " + XmlForm.NOT_WRITTEN);
    }
    AtomicFile.write(this, file);
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    ReadBackCheck.require(ReadLimit.AUTOMATA, model.automata().size());
    boolean deep = job(new ReadBackCheck(out)).call();
    if (deep || ReadBackCheck.hasLargeTexts(model)) {
      ReadBackCheck.read(text());
    }
  }

  private DeepStack<Boolean> job(Writer out) {
    return new DeepStack<>() {
      @Override
      protected Boolean work() throws IOException {
        return ModelPrinter.print(model, out);
      }
    };
  }

  /**
   * Returns an expression or invariant. Only one that is too deep for the caller costs a thread.
   */
  public String line(Object part) {
    try {
      return lineHere(part);
    } catch (StackOverflowError e) {
      return new DeepStack<String>() {
        @Override
        protected String work() {
          return lineHere(part);
        }
      }.get();
    }
  }

  private String lineHere(Object part) {
    return part instanceof Expr expr
        ? ExprPrinter.print(expr, model)
        : ExprPrinter.print((Invariant) part, model);
  }
}
