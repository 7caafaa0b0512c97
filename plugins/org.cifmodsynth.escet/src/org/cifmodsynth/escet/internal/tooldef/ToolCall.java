package org.cifmodsynth.escet.internal.tooldef;

import java.util.List;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.commands.internal.Command;

/**
 * A call in a script, as a command.
 *
 * @param arguments as the command line takes them
 * @param idle a note for each option that has no effect
 */
record ToolCall(
    Command command, List<String> arguments, OutputMode mode, Naming naming, List<String> idle) {
  /** Throws a {@link ModelException} for wrong usage that the command itself would not notice. */
  static ToolCall parse(String tool, List<String> strings) {
    return new Translation(tool).of(Words.of(strings));
  }
}
