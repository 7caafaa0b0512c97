package org.cifmodsynth.cif.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotation as it is written.
 *
 * @param name without at-signs
 * @param doubled whether it starts with {@code @@}
 */
public record WrittenAnnotation(int at, String name, boolean doubled, List<Argument> arguments) {
  /** Tells whether it asks something of synthesis, so that it must never be ignored. */
  public boolean isRequirement() {
    return name.startsWith("requirement:");
  }

  /** Returns its name as written, in quotes, for a message. */
  public String quoted() {
    return (doubled ? "\"@@" : "\"@") + name + "\"";
  }

  /** One argument, with its name if it has one. */
  public record Argument(@Nullable WrittenTerm name, WrittenTerm value) {}
}
