package org.cifmodsynth.ui.internal.graph;

import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Finds automata and variables by name. Typing marks their boxes, and Enter goes to the next. */
final class SearchBox {
  private final Text text;
  private final Label count;
  private final GraphCanvas canvas;
  private List<Integer> matches = List.of();
  private int current = -1;

  /** Takes two cells of the row. */
  SearchBox(Composite row, GraphCanvas canvas) {
    this.canvas = canvas;
    text = new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    text.setMessage("Find an automaton or variable");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    count = new Label(row, SWT.NONE);
    text.addListener(SWT.Modify, event -> update());
    text.addListener(SWT.DefaultSelection, event -> next());
  }

  /** Searches the canvas's drawing again. */
  void update() {
    String wanted = text.getText();
    matches = canvas.drawn().map(drawn -> drawn.boxesNamed(wanted)).orElse(List.of());
    current = -1;
    canvas.highlight(Set.copyOf(matches));
    if (wanted.isBlank()) {
      say("");
    } else if (!matches.isEmpty()) {
      say(matches.size() + " found");
    } else {
      boolean hidden = canvas.drawn().filter(drawn -> drawn.hasComponentNamed(wanted)).isPresent();
      say(hidden ? "Hidden at this detail" : "Not found");
    }
  }

  private void next() {
    if (!matches.isEmpty()) {
      current = (current + 1) % matches.size();
      say((current + 1) + " of " + matches.size());
      canvas.reveal(matches.get(current));
    }
  }

  private void say(String result) {
    count.setText(result);
    count.requestLayout();
  }
}
