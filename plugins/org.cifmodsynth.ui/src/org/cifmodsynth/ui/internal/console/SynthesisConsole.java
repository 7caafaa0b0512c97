package org.cifmodsynth.ui.internal.console;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;
import org.cifmodsynth.ui.internal.Ui;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;

/** The one console that all commands print to. */
public final class SynthesisConsole extends MessageConsole {
  private static final int KEPT_CHARACTERS = 2_000_000;

  private final MentionedFiles names = new MentionedFiles();
  private final MessageConsoleStream headings = newMessageStream();
  private final MessageConsoleStream answers = newMessageStream();
  private final MessageConsoleStream complaints = newMessageStream();
  private boolean used;

  private SynthesisConsole() {
    super(Ui.TITLE, null, Ui.icon("graph"), "UTF-8", true);
    setWaterMarks(KEPT_CHARACTERS, 2 * KEPT_CHARACTERS);
    headings.setFontStyle(SWT.BOLD);
    complaints.setColor(JFaceColors.getErrorText(Display.getCurrent()));
    addPatternMatchListener(new FileLinker(names));
  }

  /** Returns the console, made on first use. Call it on the user interface thread. */
  public static SynthesisConsole get() {
    IConsoleManager manager = ConsolePlugin.getDefault().getConsoleManager();
    for (IConsole console : manager.getConsoles()) {
      if (console instanceof SynthesisConsole ours) {
        return ours;
      }
    }
    SynthesisConsole console = new SynthesisConsole();
    manager.addConsoles(new IConsole[] {console});
    return console;
  }

  public synchronized void announce(String activity) {
    headings.println((used ? "\n" : "") + activity + "...");
    used = true;
  }

  /** Prints one model's output in one piece, with links to the given files. */
  public synchronized void print(
      List<ConsoleText> output, Collection<Path> files, IProject project) {
    WorkspaceFiles workspace = new WorkspaceFiles(project);
    for (ConsoleText part : output) {
      (part.complaint() ? complaints : answers).print(names.shorten(part.text(), files, workspace));
    }
  }
}
