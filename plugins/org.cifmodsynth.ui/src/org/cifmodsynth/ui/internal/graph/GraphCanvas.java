package org.cifmodsynth.ui.internal.graph;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.wording.English;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/**
 * Shows a drawing, to zoom, pan and select in by mouse or keys. It sends {@link SWT#Selection} when
 * the selection changes, and {@link SWT#DefaultSelection} on a double click or Enter.
 */
final class GraphCanvas extends Canvas {
  static final double ZOOM_STEP = 1.25;
  private static final int PAN_STEP = 60;
  private static final int REACH = 5;
  private static final int TOOLTIP_ROWS = 8;

  private final Font labels;
  private Optional<DrawnAnalysis> drawn = Optional.empty();
  private Optional<SelectedPart> selection = Optional.empty();
  private Set<Integer> found = Set.of();
  private String notice = "";

  // Absent for as long as the drawing follows the size of the window.
  private Optional<Viewport> chosen = Optional.empty();
  private @Nullable Point grip;
  private boolean dragged;

  GraphCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    labels = labelFont();
    addListener(SWT.Dispose, event -> labels.dispose());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseHover, this::hover);
    addListener(SWT.MouseDoubleClick, this::doubleClick);
    addListener(SWT.MouseWheel, e -> zoom(Math.pow(ZOOM_STEP, e.count / 3.0), e.x, e.y));
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        e -> e.doit = e.detail == SWT.TRAVERSE_TAB_NEXT || e.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** Returns the largest size of the editors' font in which labels fit their boxes. */
  private Font labelFont() {
    FontDescriptor family = JFaceResources.getTextFontDescriptor();
    String sample = "M".repeat(40);
    GC gc = new GC(this);
    try {
      for (int height = 14; ; height--) {
        Font font = family.setHeight(height).createFont(getDisplay());
        gc.setFont(font);
        if (height == 4 || gc.stringExtent(sample).x <= sample.length() * Drawing.CHARACTER_WIDTH) {
          return font;
        }
        gc.setFont(null);
        font.dispose();
      }
    } finally {
      gc.dispose();
    }
  }

  /**
   * Shows another drawing at the same zoom and place, or the notice if there is nothing to draw.
   */
  void show(Optional<DrawnAnalysis> next, String ifEmpty) {
    drawn = next;
    notice = ifEmpty;
    found = Set.of();
    select(Optional.empty());
  }

  Optional<DrawnAnalysis> drawn() {
    return drawn;
  }

  Optional<SelectedPart> selection() {
    return selection;
  }

  void highlight(Set<Integer> boxes) {
    found = boxes;
    redraw();
  }

  /** Selects the box, and brings it to the middle. */
  void reveal(int box) {
    Rectangle area = window();
    Drawing drawing = drawn.orElseThrow().drawing();
    look(viewport().centredOn(drawing.boxes().get(box).bounds(), area.width, area.height));
    select(Optional.of(new SelectedPart.OneBox(box)));
  }

  /** Forgets how the user zoomed and panned. */
  void reset() {
    chosen = Optional.empty();
    redraw();
  }

  void fit() {
    drawn
        .map(DrawnAnalysis::drawing)
        .ifPresent(
            all ->
                look(Viewport.fitting(all.width(), all.height(), window().width, window().height)));
  }

  void zoom(double factor) {
    zoom(factor, getClientArea().width / 2, getClientArea().height / 2);
  }

  private void zoom(double factor, int x, int y) {
    look(viewport().zoomed(factor, x, y));
  }

  Viewport viewport() {
    return chosen
        .or(
            () ->
                drawn.map(
                    shown -> Viewport.opening(shown.drawing(), window().width, window().height)))
        .orElse(new Viewport(1, 0, 0));
  }

  private Rectangle window() {
    return new Rectangle(0, 0, getClientArea().width, getClientArea().height - Legend.HEIGHT);
  }

  private Optional<MiniMap> miniMap() {
    return drawn.flatMap(shown -> MiniMap.of(shown.drawing(), viewport(), window()));
  }

  private void look(Viewport viewport) {
    chosen = Optional.of(viewport);
    redraw();
  }

  private void select(Optional<SelectedPart> part) {
    selection = part;
    redraw();
    notifyListeners(SWT.Selection, new Event());
  }

  private Optional<SelectedPart> partAt(Event event) {
    if (!window().contains(event.x, event.y)
        || miniMap().flatMap(map -> map.toDrawing(event.x, event.y)).isPresent()) {
      return Optional.empty();
    }
    Viewport view = viewport();
    return drawn.flatMap(
        shown ->
            SelectedPart.at(
                shown.drawing(), view.toDrawing(event.x, event.y), REACH / view.scale()));
  }

  private void press(Event event) {
    setFocus();
    Optional<Drawing.Point> onMap = miniMap().flatMap(map -> map.toDrawing(event.x, event.y));
    onMap.ifPresent(point -> look(viewport().over(point, window().width, window().height)));
    grip = event.button <= 2 && onMap.isEmpty() ? new Point(event.x, event.y) : null;
    dragged = false;
  }

  private void drag(Event event) {
    if (grip != null && (dragged || Math.hypot(event.x - grip.x, event.y - grip.y) > REACH)) {
      look(viewport().moved(event.x - grip.x, event.y - grip.y));
      grip = new Point(event.x, event.y);
      dragged = true;
    }
  }

  private void release(Event event) {
    if (grip != null && !dragged && event.button == 1) {
      select(partAt(event));
    }
    grip = null;
  }

  private void doubleClick(Event event) {
    grip = null;
    select(partAt(event));
    notifyListeners(SWT.DefaultSelection, new Event());
  }

  private void hover(Event event) {
    Optional<SelectedPart> part = partAt(event);
    if (part.isEmpty()) {
      setToolTipText(null);
      return;
    }
    String text =
        drawn.orElseThrow().rows(part).stream()
            .limit(TOOLTIP_ROWS)
            .map(row -> English.cut(row.subject() + "    " + row.text(), 160))
            .collect(Collectors.joining("\n"));
    setToolTipText(LegacyActionTools.escapeMnemonics(text));
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> look(viewport().moved(PAN_STEP, 0));
      case SWT.ARROW_RIGHT -> look(viewport().moved(-PAN_STEP, 0));
      case SWT.ARROW_UP -> look(viewport().moved(0, PAN_STEP));
      case SWT.ARROW_DOWN -> look(viewport().moved(0, -PAN_STEP));
      case SWT.PAGE_DOWN -> step(1);
      case SWT.PAGE_UP -> step(-1);
      default -> type(event.character);
    }
  }

  private void type(char character) {
    switch (character) {
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> fit();
      case SWT.ESC -> select(Optional.empty());
      case SWT.CR -> notifyListeners(SWT.DefaultSelection, new Event());
      default -> {}
    }
  }

  private void step(int direction) {
    int boxes = drawn.map(shown -> shown.drawing().boxes().size()).orElse(0);
    if (boxes > 0) {
      int next =
          selection.orElse(null) instanceof SelectedPart.OneBox box ? box.index() + direction : 0;
      reveal(Math.floorMod(next, boxes));
    }
  }

  private void paint(GC gc) {
    Palette palette = Palette.on(getBackground());
    Rectangle area = getClientArea();
    gc.setBackground(palette.paper());
    gc.fillRectangle(area);
    if (drawn.isEmpty() || drawn.get().drawing().boxes().isEmpty()) {
      Point size = gc.textExtent(notice);
      gc.setForeground(palette.line());
      gc.drawText(notice, Math.max((area.width - size.x) / 2, 0), (area.height - size.y) / 2, true);
      return;
    }
    Viewport view = viewport();
    float scale = (float) view.scale();
    Transform transform =
        new Transform(getDisplay(), scale, 0, 0, scale, (float) view.left(), (float) view.top());
    try {
      gc.setAntialias(SWT.ON);
      gc.setTransform(transform);
      gc.setFont(labels);
      new Painter(gc, palette, scale).paint(drawn.get().drawing(), selection, found);
      gc.setTransform(null);
      gc.setFont(getFont());
      miniMap().ifPresent(map -> map.paint(gc, palette));
      new Legend(gc, palette, area).paint(drawn.get().drawing());
    } finally {
      transform.dispose();
    }
  }
}
