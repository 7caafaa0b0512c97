package org.cifmodsynth.cif.internal.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/** Finds the annotations on each part of a model, and gives their text. */
public final class AnnotationPrinter {
  private final Map<Name, Map<Position, List<String>>> texts = new HashMap<>();

  AnnotationPrinter(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      texts
          .computeIfAbsent(annotation.owner(), owner -> new HashMap<>())
          .computeIfAbsent(annotation.part(), part -> new ArrayList<>())
          .add(text(annotation.name(), annotation.arguments()));
    }
  }

  /** Returns an annotation in CIF, without its at-signs. */
  public static String text(String name, List<Annotation.Argument> arguments) {
    StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
    for (Annotation.Argument argument : arguments) {
      text.add(
          argument.name().isEmpty()
              ? argument.value()
              : ReferencePrinter.absolute(Name.of(argument.name())).substring(1)
                  + ": "
                  + argument.value());
    }
    return text.toString();
  }

  /** Returns those on the specification, a component or a declaration. */
  List<String> on(Name owner) {
    return find(owner, Position.NONE);
  }

  /** Returns those on a location, edge or invariant. One that no file holds has none. */
  List<String> on(Name owner, Position part) {
    return part.line() == 0 ? List.of() : find(owner, part);
  }

  private List<String> find(Name owner, Position part) {
    Map<Position, List<String>> parts = texts.get(owner);
    return parts == null ? List.of() : parts.getOrDefault(part, List.of());
  }
}
