package org.cifmodsynth.escet.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Position;

/**
 * The command line of {@code cifdatasynth}: the user's options, and those that reading its output
 * depends on.
 *
 * <p>{@code --bdd-simplify} is the user's to choose. It simplifies under plants, requirements and
 * the controlled behaviour, and a controlled system of ours keeps all three.
 */
public final class ToolArguments {
  /** Why {@code --state-req-invs} is not the user's to choose. */
  public static final String UNSAFE_PER_EDGE =
      "per-edge can let a nondeterministic uncontrollable event break a requirement";

  private static final Set<String> RESERVED =
      Set.of(
          "-o",
          "--output",
          "-t",
          "--bdd-output",
          "-p",
          "--bdd-prefix",
          "-s",
          "--sup-name",
          "-n",
          "--sup-namespace",
          "-h",
          "--help",
          "--show-license",
          "--gui",
          "--option-dialog",
          "--devmode");

  private final List<String> options = new ArrayList<>();

  /** Checks the user's options, and throws a {@link ModelException} for one that cannot pass. */
  public ToolArguments(List<String> given) {
    for (String each : given) {
      String text = each.strip();
      if (!text.matches("(?s)--?[a-zA-Z].*")) {
        throw refusal(each, "write an option and its value as one, such as --bdd-table=500000");
      }
      String name = text.startsWith("--") ? text.split("[=\\s]", 2)[0] : text.substring(0, 2);
      if (RESERVED.contains(name)) {
        throw refusal(each, "cifmodsynth sets it itself, to read the supervisor back");
      }
      if (name.equals("--state-req-invs")) {
        throw refusal(each, UNSAFE_PER_EDGE);
      }
      // ESCET's script would split a value at a space, and no value needs one.
      options.add(text.replaceFirst("^(--[\\w-]+)\\s+(?!=)", "$1=").replaceAll("\\s", ""));
    }
  }

  private static ModelException refusal(String option, String cause) {
    return new ModelException(
        ModelException.Status.INVALID,
        Position.NONE,
        "cannot pass '" + option + "' to ESCET: " + cause);
  }

  /** Of two values for one option ESCET takes the last, so the defaults come first. */
  List<String> of(String input, String output, FreshNames names, boolean separateEdges) {
    List<String> arguments = new ArrayList<>();
    arguments.add(input);
    arguments.add("--forward-reach=on");
    arguments.add("--event-warn=off");
    arguments.addAll(options);
    if (separateEdges) {
      arguments.add("--edge-granularity=per-edge");
    }
    arguments.add("--gui=off");
    // A crash then goes to the error stream, and not into a file in the user's folder.
    arguments.add("--devmode=on");
    // The other forms can be exponentially larger than the decision diagram.
    arguments.add("--bdd-output=nodes");
    arguments.add("--bdd-prefix=" + names.prefix());
    arguments.add("--sup-name=" + names.supervisor());
    arguments.add("-o");
    arguments.add(output);
    return arguments;
  }
}
