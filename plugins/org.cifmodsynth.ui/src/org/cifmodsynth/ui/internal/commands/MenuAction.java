package org.cifmodsynth.ui.internal.commands;

import java.util.List;
import org.cifmodsynth.commands.internal.Command;
import org.eclipse.core.resources.IFile;

/** What an entry of the menu does, as a command of the command line. */
enum MenuAction {
  CHECK("Checking", Command.CHECK),
  REDUCE("Writing the partial problems of", Command.REDUCE),
  SYNTHESIZE("Synthesizing a supervisor for", Command.SYNTH),
  SYNTHESIZE_WITH_ESCET("Synthesizing with ESCET a supervisor for", Command.SYNTH),
  EXPLAIN("Explaining", Command.EXPLAIN),
  VERIFY("Verifying", Command.VERIFY),
  CHECK_CONTROLLER("Checking the controller properties of", Command.CHECK_CONTROLLER),
  REPORT("Writing a report on", Command.EXPLAIN);

  private final String activity;
  private final Command command;

  MenuAction(String activity, Command command) {
    this.activity = activity;
    this.command = command;
  }

  ModelCommand on(IFile model) {
    String stem = model.getFullPath().removeFileExtension().lastSegment();
    List<String> options =
        switch (this) {
          case SYNTHESIZE_WITH_ESCET -> List.of(SettingsOptions.HAND_OFF);
          case CHECK_CONTROLLER -> List.of("--output=" + stem + ".checked.cif");
          case REPORT -> List.of("--report=" + stem + ".report.html");
          default -> List.of();
        };
    return new ModelCommand(activity, command, model, options);
  }
}
