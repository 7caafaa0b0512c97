package org.cifmodsynth.ui.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.graph.Emphasis;
import org.cifmodsynth.report.internal.graph.LevelOfDetail;
import org.cifmodsynth.ui.internal.Screen;
import org.cifmodsynth.ui.internal.WorkbenchCase;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class GraphViewTest extends WorkbenchCase {
  private GraphView view;
  private GraphCanvas canvas;
  private Composite body;

  private void show(String requirements) throws Exception {
    write(rules, requirements);
    run("Show Dependency Graph", model);
    view = (GraphView) page.findView(GraphView.ID);
    canvas = view.panel().canvas();
    body = canvas.getParent().getParent();
  }

  @Test
  void showsTheVerdictAndFollowsAnImportedFile() throws Exception {
    show(HARMLESS);
    assertShown("plant.cif: No synthesis is needed.");
    assertEquals(List.of(3, 1, 0), sizes());

    write(rules, DEADLOCK);
    settle();
    assertShown("Synthesis is needed for 1 partial problem");
    assertEquals(List.of(3, 2, 1), sizes());

    write(rules, BROKEN);
    settle();
    assertShown("plant.cif is not checked.");
    assertEquals(Optional.empty(), canvas.drawn());
    assertEquals(List.of("the rules.cif:2"), column(2));

    write(rules, HARMLESS);
    settle();
    assertShown("No synthesis is needed.");
  }

  @Test
  void aModelThatIsBrokenFromTheStartGivesADialog() throws Exception {
    List<String> message = expectMessage();
    show(BROKEN);
    assertTrue(message.get(0).contains("nobody"), message.toString());
  }

  @Test
  void anEdgeShowsItsRequirementsAndADoubleClickOpensThem() throws Exception {
    show("\n" + HARMLESS);
    List<Point> line = drawing().arrows().get(0).points();
    Point middle =
        new Point((line.get(0).x() + line.get(1).x()) / 2, (line.get(0).y() + line.get(1).y()) / 2);
    mouse(middle, SWT.MouseDown, SWT.MouseUp, SWT.MouseHover);
    assertEquals(List.of("inlet → outlet"), column(0));
    assertTrue(column(1).get(0).contains("inlet.c_start needs outlet.idle"), column(1).toString());
    assertTrue(canvas.getToolTipText().contains("needs outlet.idle"));

    mouse(middle, SWT.MouseDoubleClick);
    assertTrue(editorSelection().matches("the rules.cif:2 .*needs outlet.idle"), editorSelection());
  }

  @Test
  void aGuiltyArrowNamesItsLineAndListsItsRequirementFirst() throws Exception {
    show(DEADLOCK);
    Drawing.Arrow arrow = drawing().arrows().get(0);
    assertEquals(Emphasis.CULPRIT, arrow.link().emphasis());
    assertTrue(arrow.link().label().startsWith("the rules.cif:"), arrow.link().label());
    Point start = arrow.points().get(0);
    Point next = arrow.points().get(1);
    mouse(
        new Point((start.x() + next.x()) / 2, (start.y() + next.y()) / 2),
        SWT.MouseDown,
        SWT.MouseUp);
    assertTrue(column(1).get(0).startsWith("At fault: "), column(1).toString());
  }

  @Test
  void automataThatShareAnEventAreTied() throws Exception {
    show(
        "requirement turns: location a: initial; marked; edge inlet.c_start goto b;"
            + " location b: marked; edge outlet.c_start goto a; end\n");
    assertEquals(2, drawing().arrows().stream().filter(arrow -> arrow.link().tie()).count());
    mouse(centre(box("turns")), SWT.MouseDown, SWT.MouseUp);
    assertTrue(column(1).contains("share inlet.c_start"), column(1).toString());
  }

  @Test
  void searchLeadsToAVertexAndEnterToItsSource() throws Exception {
    show(DEADLOCK);
    Text search = Screen.all(body, Text.class).get(0);
    search.setText("LET");
    assertShown("2 found");
    search.setText("spare");
    search.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals(List.of("spare"), column(0));
    key(SWT.CR);
    assertTrue(editorSelection().startsWith("plant.cif:9 "), editorSelection());

    choose(LevelOfDetail.ATTENTION);
    assertEquals(List.of(2, 2, 1), sizes());
    assertShown("Hidden at this detail");
    search.setText("nobody");
    assertShown("Not found");
  }

  @Test
  void aDoubleClickOpensAFoldedGroup() throws Exception {
    show("group yard: a: Pump(); b: Pump(); c: Pump(); end\n");
    choose(LevelOfDetail.FOLDED);
    int folded = drawing().boxes().size();
    assertTrue(folded < 6, "nothing is folded");
    mouse(centre(box("yard.a")), SWT.MouseDoubleClick);
    settle();
    assertTrue(drawing().boxes().size() > folded);
    assertNull(page.getActiveEditor());
  }

  @Test
  void zoomsAroundThePointerPansAndFits() throws Exception {
    show(HARMLESS);
    canvas.fit();
    Viewport fitted = canvas.viewport();
    Event wheel = at(40, 50);
    wheel.count = 3;
    canvas.notifyListeners(SWT.MouseWheel, wheel);
    Viewport zoomed = canvas.viewport();
    assertEquals(fitted.scale() * GraphCanvas.ZOOM_STEP, zoomed.scale(), 1e-9);
    assertEquals(fitted.toDrawing(40, 50).x(), zoomed.toDrawing(40, 50).x(), 1e-9);

    canvas.notifyListeners(SWT.MouseDown, at(10, 10));
    canvas.notifyListeners(SWT.MouseMove, at(40, 30));
    canvas.notifyListeners(SWT.MouseUp, at(40, 30));
    assertEquals(zoomed.moved(30, 20), canvas.viewport());
    key('0');
    assertEquals(fitted, canvas.viewport());
  }

  @Test
  void aLargeGraphOpensReadablyWithAMapToClickOn() throws Exception {
    StringBuilder chain = new StringBuilder("p0: Pump(); requirement p0.c_start needs inlet.idle;");
    for (int i = 1; i < 25; i++) {
      chain.append(" p%d: Pump(); requirement p%d.c_start needs p%d.idle;".formatted(i, i, i - 1));
    }
    show(DEADLOCK + chain);
    choose(LevelOfDetail.FULL);
    Rectangle window = new Rectangle(0, 0, canvas.getSize().x, canvas.getSize().y - Legend.HEIGHT);
    assertTrue(canvas.viewport().scale() >= 0.8);
    Rectangle map = MiniMap.of(drawing(), canvas.viewport(), window).orElseThrow().area();
    canvas.notifyListeners(SWT.MouseDown, at(map.x, map.y));
    assertEquals(0, canvas.viewport().toDrawing(window.width / 2.0, 0).x(), 1e-6);
    key('0');
    assertEquals(Optional.empty(), MiniMap.of(drawing(), canvas.viewport(), window));
  }

  @Test
  void paintsCulpritsInTheColoursOfEitherTheme() throws Exception {
    show(DEADLOCK);
    Palette light = Palette.on(new Color(240, 240, 240));
    Palette dark = Palette.on(new Color(47, 47, 47));
    assertNotEquals(light.paper(), dark.paper());
    for (Palette palette : List.of(light, dark)) {
      canvas.setBackground(palette.paper());
      assertTrue(paints(palette.culprit().getRGB()));
      assertTrue(paints(palette.problem().getRGB()));
    }
    assertFalse(paints(light.culprit().getRGB()));
  }

  @Test
  void exportsIntoTheWorkspace() throws Exception {
    show(DEADLOCK);
    for (String name : List.of("graph.svg", "graph.dot", "graph.graphml")) {
      IFile file = project.getFile(name);
      view.export(file.getLocation().toOSString());
      settle();
      assertTrue(file.exists(), name);
      assertTrue(Files.readString(file.getLocation().toPath()).contains("outlet"), name);
    }
    List<String> message = expectMessage();
    view.export(rules.getLocation().toOSString());
    settle();
    assertTrue(message.get(0).contains(".svg, .dot or .graphml"));
  }

  private void assertShown(String text) {
    assertTrue(Screen.labels(body).contains(text), Screen.labels(body));
  }

  private Drawing drawing() {
    return canvas.drawn().orElseThrow().drawing();
  }

  private List<Integer> sizes() {
    return List.of(drawing().boxes().size(), drawing().arrows().size(), drawing().frames().size());
  }

  private Bounds box(String name) {
    return drawing().boxes().get(canvas.drawn().orElseThrow().boxesNamed(name).get(0)).bounds();
  }

  private static Point centre(Bounds bounds) {
    return new Point(bounds.x() + bounds.width() / 2, bounds.y() + bounds.height() / 2);
  }

  private List<String> column(int index) {
    Table table = Screen.all(body, Table.class).get(0);
    return Arrays.stream(table.getItems()).map(item -> item.getText(index)).toList();
  }

  private void choose(LevelOfDetail detail) throws Exception {
    Combo combo = Screen.all(body, Combo.class).get(0);
    combo.select(detail.ordinal());
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  private void mouse(Point point, int... types) {
    Viewport port = canvas.viewport();
    for (int type : types) {
      canvas.notifyListeners(
          type, at(port.left() + point.x() * port.scale(), port.top() + point.y() * port.scale()));
    }
  }

  private static Event at(double x, double y) {
    Event event = new Event();
    event.button = 1;
    event.x = (int) Math.round(x);
    event.y = (int) Math.round(y);
    return event;
  }

  private void key(char character) {
    Event event = new Event();
    event.character = character;
    canvas.notifyListeners(SWT.KeyDown, event);
  }

  /** Tells whether the colour occurs above the legend. */
  private boolean paints(RGB colour) {
    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    Event paint = new Event();
    paint.gc = new GC(image);
    canvas.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    int[] pixels = new int[data.width * (data.height - Legend.HEIGHT)];
    data.getPixels(0, 0, pixels.length, pixels, 0);
    return Arrays.stream(pixels).anyMatch(pixel -> data.palette.getRGB(pixel).equals(colour));
  }
}
