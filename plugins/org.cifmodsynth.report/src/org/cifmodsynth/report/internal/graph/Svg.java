package org.cifmodsynth.report.internal.graph;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Role;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.report.internal.graph.Drawing.Arrow;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Box;
import org.cifmodsynth.report.internal.graph.Drawing.Frame;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Markup;
import org.cifmodsynth.report.internal.wording.Summary;

/** Paints a drawing. Line width, outline and words tell all that colour tells. */
public final class Svg {
  private static final double HEADER = 96;
  private static final double LEGEND_WIDTH = 900;
  private static final double CORNER = 6;

  private final Markup out = new Markup();
  private final DependencyGraph graph;

  private Svg(DependencyGraph graph) {
    this.graph = graph;
  }

  /** Returns a whole file, with the answer and a legend on top. */
  public static String file(String title, Analysis analysis, Drawing drawing) {
    Svg svg = new Svg(analysis.graph());
    String heading = English.cut(title, 120) + ": " + Summary.of(analysis).headline();
    String scope = scope(svg.graph, drawing);
    double text = Math.max(heading.length() * 9.5, scope.length() * 7);
    double width = Math.ceil(Math.max(drawing.width(), Math.max(LEGEND_WIDTH, text + 32)));
    double height = Math.ceil(drawing.height() + HEADER);
    svg.out.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.out.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"graph\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\">\n",
        width,
        height,
        width,
        height);
    svg.out.add("<title>{}</title>\n<style>\n", heading).add(style()).add("</style>\n");
    svg.out.add("<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n");
    svg.out.add("<text class=\"heading\" x=\"16\" y=\"28\">{}</text>\n", heading);
    svg.out.add("<text class=\"prose\" x=\"16\" y=\"48\">{}</text>\n", scope);
    svg.out.add("<g transform=\"translate(16 62)\">\n");
    svg.addLegend();
    svg.out.add("</g>\n<g transform=\"translate(0 {})\">\n", HEADER);
    svg.addDrawing(drawing, false);
    return svg.out.add("</g>\n</svg>\n").toString();
  }

  /** Returns the elements of a drawing for a page, where each node lists all of its names. */
  public static Markup elements(DependencyGraph graph, Drawing drawing) {
    Svg svg = new Svg(graph);
    svg.addDrawing(drawing, true);
    return svg.out;
  }

  /** Returns the legend as an element for a page. */
  public static Markup legend(DependencyGraph graph) {
    Svg svg = new Svg(graph);
    svg.out.add(
        "<svg class=\"graph legend\" role=\"img\" aria-label=\"Legend\" viewBox=\"-2 -2 {} 30\">",
        LEGEND_WIDTH);
    svg.addLegend();
    return svg.out.add("</svg>\n");
  }

  /** Returns the style sheet of all elements. */
  public static Markup style() {
    return new Markup().addResource(Svg.class, "graph.css");
  }

  /** Says which graph is drawn, and how much of it. */
  public static String scope(DependencyGraph graph, Drawing drawing) {
    int vertices = graph.vertices().size();
    String text =
        (graph.reduction() == Reduction.PAPER ? "The paper's graph: " : "The layered graph: ")
            + English.vertices(vertices)
            + ", "
            + English.count(graph.edges().size(), "edge");
    if (drawing.hidden() > 0) {
      text += "; " + (vertices - drawing.hidden()) + " shown";
    }
    if (drawing.boxes().size() < vertices - drawing.hidden()) {
      text += ", folded into " + English.count(drawing.boxes().size(), "box", "boxes");
    }
    return text + ". An arrow points at what a component's events depend on.";
  }

  private void addLegend() {
    double x = addSample(0, "sensor", Role.SENSOR, -1, -1, "");
    x = addSample(x, "actuator", Role.ACTUATOR, -1, -1, "");
    x = addSample(x, "both in one", Role.MIXED, -1, -1, "");
    x = addSample(x, "several, folded", Role.ACTUATOR, -1, -1, "sample");
    x = addSample(x, "harmless cycle", Role.ACTUATOR, 0, -1, "");
    x = addSample(x, "cycle", Role.ACTUATOR, 0, 0, "");
    addFrame(new Frame(0, "Needs synthesis", new Bounds(x, -1, 134, 26)));
  }

  private double addSample(double x, String text, Role role, int cycle, int problem, String fold) {
    Bounds bounds =
        new Bounds(x, 0, text.length() * Drawing.CHARACTER_WIDTH + 24, fold.isEmpty() ? 24 : 26);
    GraphNode node = new GraphNode(List.of(text), List.of(), role, cycle, problem, fold);
    out.add("<g class=\"{}\">", classes(node));
    addShape(node, bounds);
    out.add("</g>\n");
    return x + bounds.width() + 16;
  }

  private void addDrawing(Drawing drawing, boolean searchable) {
    drawing.frames().forEach(this::addFrame);
    Set<List<Integer>> pairs = new HashSet<>();
    drawing.arrows().forEach(arrow -> pairs.add(List.of(arrow.link().from(), arrow.link().to())));
    for (Arrow arrow :
        drawing.arrows().stream()
            .sorted(Comparator.comparing(each -> each.link().onCycle()))
            .toList()) {
      GraphLink link = arrow.link();
      boolean shared = link.from() != link.to() && pairs.contains(List.of(link.to(), link.from()));
      String cycle = link.onCycle() ? cycleClasses(drawing.boxes().get(link.from()).node()) : "";
      addArrow(
          link, "edge" + cycle, shared ? ArrowShape.secondHalf(arrow.points()) : arrow.points());
    }
    for (int i = 0; i < drawing.boxes().size(); i++) {
      Box box = drawing.boxes().get(i);
      List<String> members = Tooltips.members(box.node(), graph);
      out.add("<g class=\"node {}\" data-node=\"{}\"", classes(box.node()), i);
      if (searchable) {
        out.add(" data-names=\"{}\"", String.join(" ", members));
      }
      out.add("><title>{}</title>", String.join("\n", Tooltips.cut(members)));
      addShape(box.node(), box.bounds());
      out.add("</g>\n");
    }
  }

  private void addFrame(Frame frame) {
    out.add("<g class=\"problem\">");
    addRectangle(frame.bounds(), 0, CORNER);
    out.add(
        "<text x=\"{}\" y=\"{}\">{}</text></g>\n",
        frame.bounds().x() + 10,
        frame.bounds().y() + 18,
        frame.label());
  }

  private static String classes(GraphNode node) {
    return English.keyword(node.role()) + (node.cycle() >= 0 ? cycleClasses(node) : "");
  }

  private static String cycleClasses(GraphNode node) {
    return node.problem() < 0 ? " cycle harmless" : " cycle";
  }

  private void addShape(GraphNode node, Bounds outer) {
    double radius = node.role() == Role.SENSOR ? 12 : 0;
    double stack = node.fold().isEmpty() ? 0 : ElkLayout.STACK;
    Bounds bounds = new Bounds(outer.x(), outer.y(), outer.width() - stack, outer.height() - stack);
    if (stack > 0) {
      addRectangle(bounds, stack, radius);
    }
    addRectangle(bounds, 0, radius);
    if (node.role() == Role.MIXED) {
      out.add("<path d=\"M{} {}v{}\"/>", bounds.x() + 5, bounds.y(), bounds.height());
    }
    List<String> label = node.label();
    boolean captioned = label.size() > 1 && (node.cycle() >= 0 || !node.fold().isEmpty());
    double top = bounds.y() + (bounds.height() - label.size() * Drawing.LINE_HEIGHT) / 2;
    for (int i = 0; i < label.size(); i++) {
      out.add(captioned && i == label.size() - 1 ? "<text class=\"caption\"" : "<text");
      out.add(
          " x=\"{}\" y=\"{}\">{}</text>",
          bounds.x() + 12,
          top + i * Drawing.LINE_HEIGHT + 11.5,
          label.get(i));
    }
  }

  private void addRectangle(Bounds bounds, double shift, double radius) {
    out.add(
        "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\"/>",
        bounds.x() + shift,
        bounds.y() + shift,
        bounds.width(),
        bounds.height(),
        radius);
  }

  private void addArrow(GraphLink link, String classes, List<Point> points) {
    out.add(
        "<g class=\"{}\" data-from=\"{}\" data-to=\"{}\"><title>{}</title>",
        classes,
        link.from(),
        link.to(),
        String.join("\n", Tooltips.cut(Tooltips.requirements(link))));
    ArrowShape.add(points, link.onCycle(), out);
    out.add("</g>\n");
  }
}
