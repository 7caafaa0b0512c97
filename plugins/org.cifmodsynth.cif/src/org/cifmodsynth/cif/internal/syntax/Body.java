package org.cifmodsynth.cif.internal.syntax;

import java.util.List;
import org.cifmodsynth.cif.model.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A specification, group or automaton, or the definition of one.
 *
 * @param kind null for a group, and for an automaton without a kind
 * @param members in the order of the source, so that parameters come first
 * @param tokens the length of its text, without the components and definitions in it
 */
public record Body(
    String name,
    int at,
    boolean automaton,
    boolean definition,
    @Nullable Kind kind,
    List<Member> members,
    int tokens)
    implements Member {
  /** Returns a group. */
  public static Body group(String name, int at, List<Member> members, int tokens) {
    return new Body(name, at, false, false, null, members, tokens);
  }
}
