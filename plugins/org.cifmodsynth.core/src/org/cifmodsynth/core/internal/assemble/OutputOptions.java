package org.cifmodsynth.core.internal.assemble;

import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.StateRequirements;

/**
 * The choices that shape the text of the controlled system, and not its behaviour.
 *
 * @param supervisorName the name of the first added automaton; empty for the usual names
 * @param namespace the group that takes everything but the events; the root for none
 */
public record OutputOptions(
    StateRequirements stateRequirements, String supervisorName, Name namespace) {
  /** Keeps the state requirements, and renames nothing. */
  public static final OutputOptions DEFAULT =
      new OutputOptions(StateRequirements.KEEP, "", Name.ROOT);

  private static final String IDENTIFIER = "[a-zA-Z_][a-zA-Z0-9_]*";

  public OutputOptions withStateRequirements(StateRequirements value) {
    return new OutputOptions(value, supervisorName, namespace);
  }

  /** Takes an identifier, or the empty string. */
  public OutputOptions withSupervisorName(String value) {
    if (!value.isEmpty() && !value.matches(IDENTIFIER)) {
      throw new IllegalArgumentException(
          "the supervisor name '" + value + "' is not a CIF identifier");
    }
    return new OutputOptions(stateRequirements, value, namespace);
  }

  /** Takes identifiers joined by dots, or the empty string. */
  public OutputOptions withNamespace(String value) {
    for (String identifier : value.split("\\.", -1)) {
      if (!value.isEmpty() && !identifier.matches(IDENTIFIER)) {
        throw new IllegalArgumentException("the namespace '" + value + "' is not a CIF name");
      }
    }
    return new OutputOptions(stateRequirements, supervisorName, Name.of(value));
  }
}
