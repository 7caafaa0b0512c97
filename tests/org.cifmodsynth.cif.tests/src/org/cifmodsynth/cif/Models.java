package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.cifmodsynth.cif.model.Model;

/** Reads the texts of the tests, and compares the models that they give. */
public final class Models {
  /** The least that makes a text a model. */
  public static final String PLANT = "\nplant idle: location: initial; marked; end\n";

  private static final Pattern POSITION = Pattern.compile("Position\\[[^]]*]|position=[^]]*");

  private Models() {}

  public static Model parse(String text) {
    return Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
  }

  public static ModelException failure(String text) {
    return assertThrows(ModelException.class, () -> parse(text));
  }

  static List<String> messages(ModelException failure) {
    return failure.diagnostics().stream().map(d -> d.position() + ": " + d.message()).toList();
  }

  /**
   * Returns every field of a model but the positions, the instances, and the order of annotated
   * things.
   */
  static String content(Model model) {
    String plain = model.toBuilder().annotations(List.of()).instances(List.of()).build().toString();
    List<String> annotations =
        model.annotations().stream()
            .map(each -> each.owner() + each.name() + each.arguments())
            .distinct()
            .sorted()
            .toList();
    return POSITION.matcher(plain).replaceAll("") + annotations;
  }

  static void assertRoundTrip(Model model) {
    String text = Cif.print(model);
    Model again = Cif.parse(text, "printed.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
    assertEquals(content(model), content(again), text);
  }

  static String sample(String name) throws IOException {
    try (InputStream in = Models.class.getResourceAsStream("samples/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }
}
