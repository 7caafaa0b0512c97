package org.cifmodsynth.ui.internal.console;

import org.cifmodsynth.ui.internal.Editors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Makes a link of each file and position in the console. */
final class FileLinker implements IPatternMatchListener {
  private final MentionedFiles names;

  FileLinker(MentionedFiles names) {
    this.names = names;
  }

  @Override
  public void matchFound(PatternMatchEvent event) {
    TextConsole console = (TextConsole) event.getSource();
    try {
      String line = console.getDocument().get(event.getOffset(), event.getLength());
      for (MentionedFiles.Mention mention : names.find(line)) {
        console.addHyperlink(
            new Link(mention), event.getOffset() + mention.offset(), mention.length());
      }
    } catch (BadLocationException clearedMeanwhile) {
      return;
    }
  }

  @Override
  public String getPattern() {
    return "[^\\r\\n]+";
  }

  @Override
  public int getCompilerFlags() {
    return 0;
  }

  @Override
  public String getLineQualifier() {
    return "[/\\\\]";
  }

  @Override
  public void connect(TextConsole console) {}

  @Override
  public void disconnect() {}

  private record Link(MentionedFiles.Mention mention) implements IHyperlink {
    @Override
    public void linkActivated() {
      Editors.open(mention.position(), mention.workspace());
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }
}
