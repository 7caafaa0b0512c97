package org.cifmodsynth.cif.internal.syntax;

import java.util.List;

/**
 * Ties annotations to something in the body that has this member.
 *
 * @param at the offset of what they stand on, or {@link #BODY}
 */
public record Annotated(int at, List<WrittenAnnotation> annotations) implements Member {
  /** Stands for the specification, component or definition itself. */
  public static final int BODY = -1;
}
