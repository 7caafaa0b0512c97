package org.cifmodsynth.cif;

import org.cifmodsynth.cif.internal.text.TextDecoder;
import org.cifmodsynth.cif.model.Model;

/**
 * The target for Jazzer. Any bytes must give a model or a {@link ModelException}, and a model must
 * read back from its printed form as itself.
 */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = TextDecoder.decode(input, null);
    // An import would let the fuzzer open any file of the machine.
    if (text.contains("import")) {
      return;
    }
    Model model;
    try {
      model = Cif.parse(text, "fuzz.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
    } catch (ModelException refused) {
      return;
    }
    String printed = Cif.print(model);
    Model again =
        Cif.parse(printed, "printed.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
    if (!Models.content(model).equals(Models.content(again))) {
      throw new IllegalStateException("the model changed when it was printed as\n" + printed);
    }
  }
}
