package org.cifmodsynth.cif.model;

import java.util.List;

/**
 * An annotation that synthesis does not read, such as {@code @doc}. A reachability requirement is
 * not one of these, but one of {@link Model#goals()}. An annotation whose subject the model lacks
 * is not printed.
 *
 * @param owner the specification, component or declaration that it stands on or in; an enumeration
 *     literal is named as a member of its enumeration
 * @param part the position of the owner's location, edge or invariant that it stands on, or {@link
 *     Position#NONE} if it stands on the owner itself
 * @param name without at-signs
 */
public record Annotation(Name owner, Position part, String name, List<Argument> arguments) {
  /** The name under which a specification states what a controller check has proved of it. */
  public static final String CONTROLLER_PROPERTIES = "controller:properties";

  /**
   * One argument.
   *
   * @param name empty if it has none
   * @param value an expression in CIF, with absolute references
   */
  public record Argument(String name, String value) {}
}
