package org.cifmodsynth.ui.internal.commands;

import java.util.List;
import org.cifmodsynth.commands.internal.Command;
import org.eclipse.core.resources.IFile;

/** What an entry of the menu does, as a command of the command line. */
enum MenuAction {
  CHECK("Checking", Command.CHECK),
  REDUCE("Writing the partial problems of", Command.REDUCE),
  SYNTHESIZE("Synthesizing a supervisor for", Command.SYNTH),
  EXPLAIN("Explaining", Command.EXPLAIN),
  VERIFY("Verifying", Command.VERIFY),
  REPORT("Writing a report on", Command.EXPLAIN);

  private final String activity;
  private final Command command;

  MenuAction(String activity, Command command) {
    this.activity = activity;
    this.command = command;
  }

  ModelCommand on(IFile model) {
    if (this != REPORT) {
      return new ModelCommand(activity, command, model, List.of());
    }
    String stem = model.getFullPath().removeFileExtension().lastSegment();
    return new ModelCommand(activity, command, model, List.of("--report=" + stem + ".report.html"));
  }
}
