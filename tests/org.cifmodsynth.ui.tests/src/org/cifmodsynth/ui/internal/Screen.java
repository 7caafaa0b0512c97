package org.cifmodsynth.ui.internal;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;

/** Finds and works the real widgets, with the events that the window system would send. */
public final class Screen {
  private Screen() {}

  /** Keeps the user interface running until the condition holds. */
  public static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.call()) {
      if (System.nanoTime() > end) {
        fail("waited in vain for " + what);
      }
      if (!Display.getCurrent().readAndDispatch()) {
        Thread.sleep(2);
      }
    }
  }

  public static void drain() {
    while (Display.getCurrent().readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  public static String labels(Control root) {
    return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
  }

  public static void click(Control root, String label) {
    Button button =
        all(root, Button.class).stream()
            .filter(each -> plain(each.getText()).startsWith(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no button " + label));
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Ticks the row with this text in the first table. */
  public static void tick(Control root, String text) {
    Stream.of(all(root, Table.class).get(0).getItems())
        .filter(item -> item.getText().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no row " + text))
        .setChecked(true);
  }

  /** Opens a menu and its submenus, and returns the entry at the end of the path. */
  public static Optional<MenuItem> entry(Menu menu, String... path) {
    Optional<MenuItem> found = Optional.empty();
    for (String label : path) {
      found =
          open(found.isEmpty() ? menu : found.get().getMenu()).stream()
              .filter(item -> plain(item.getText()).equals(label))
              .findFirst();
      if (found.isEmpty()) {
        break;
      }
    }
    return found;
  }

  public static List<String> entries(Menu menu) {
    return open(menu).stream().map(i -> plain(i.getText())).filter(t -> !t.isEmpty()).toList();
  }

  private static List<MenuItem> open(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    return List.of(menu.getItems());
  }

  public static void close(Menu menu) {
    menu.notifyListeners(SWT.Hide, new Event());
    drain();
  }

  public static void choose(Menu menu, String... path) {
    MenuItem item =
        entry(menu, path).orElseThrow(() -> new AssertionError("no entry " + List.of(path)));
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
    close(menu);
  }

  private static String plain(String label) {
    return LegacyActionTools.removeAcceleratorText(LegacyActionTools.removeMnemonics(label));
  }
}
