package org.cifmodsynth.escet.internal.tooldef;

import java.util.List;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.commands.internal.Command;

/**
 * A call in a script, as a command.
 *
 * @param arguments as the command line takes them
 * @param tuning options for ESCET's engine, should the call ask for that engine
 * @param idle a note for each option that has no effect
 * @param timing whether to print how long the phases took
 * @param stateLine whether to print the number of states in ESCET's words
 */
record ToolCall(
    Command command,
    List<String> arguments,
    OutputMode mode,
    List<String> tuning,
    List<String> idle,
    boolean timing,
    boolean stateLine) {
  /** Throws a {@link ModelException} for wrong usage that the command itself would not notice. */
  static ToolCall parse(String tool, List<String> strings) {
    return new OptionTranslator(tool).of(ArgumentSplitter.of(strings));
  }
}
