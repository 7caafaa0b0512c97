package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.report.internal.graph.Drawing.Arrow;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Box;
import org.cifmodsynth.report.internal.graph.Drawing.Frame;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.report.internal.wording.Markup;
import org.cifmodsynth.report.internal.wording.Phrases;
import org.cifmodsynth.report.internal.wording.ShortPaths;
import org.cifmodsynth.report.internal.wording.Summary;

/** Paints a drawing. Line width, outline and words tell all that colour tells. */
public final class Svg {
  private static final double MARGIN = 16;
  private static final double ROW = 20;
  private static final double SIGN = 26;
  private static final double PROSE_CHARACTER = 6.6;
  private static final double HEADING_CHARACTER = 9.5;
  private static final double CORNER = 6;
  private static final int CULPRITS = 8;

  private final Markup out = new Markup();
  private final Drawing drawing;

  private Svg(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Returns a whole file, with the answer, the culprits and a legend on top. */
  public static String file(String title, Analysis analysis, Drawing drawing) {
    String heading = English.cut(title, 120) + ": " + Summary.of(analysis).headline();
    Svg svg = new Svg(drawing);
    svg.addText("heading", 28, heading);
    svg.addText("prose", 48, scope(drawing));
    double widest =
        Math.max(heading.length() * HEADING_CHARACTER, scope(drawing).length() * PROSE_CHARACTER);
    double top = 52;
    for (String line : culprits(drawing)) {
      top += ROW;
      svg.addText("blame", top, line);
      widest = Math.max(widest, line.length() * Drawing.CHARACTER_WIDTH);
    }
    svg.out.add("<g transform=\"translate({} {})\">\n", MARGIN, top + 12);
    widest = Math.max(widest, svg.addLegend());
    top += 12 + ROW;
    svg.out.add("</g>\n<g transform=\"translate(0 {})\">\n", top);
    svg.addDrawing(false);
    double width = Math.ceil(Math.max(drawing.width(), widest + 2 * MARGIN));
    double height = Math.ceil(drawing.height() + top);
    return new Markup()
        .add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .add(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"graph\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\">\n",
            width,
            height,
            width,
            height)
        .add("<title>{}</title>\n<style>\n", heading)
        .add(style())
        .add("</style>\n<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n")
        .add(svg.out)
        .add("</g>\n</svg>\n")
        .toString();
  }

  /** Returns the elements of a drawing for a page, where each node lists all of its names. */
  public static Markup elements(Drawing drawing) {
    Svg svg = new Svg(drawing);
    svg.addDrawing(true);
    return svg.out;
  }

  /** Returns the legend as an element for a page. */
  public static Markup legend(Drawing drawing) {
    Svg svg = new Svg(drawing);
    double width = svg.addLegend() + 2 * CORNER;
    return new Markup()
        .add(
            "<svg class=\"graph legend\" role=\"img\" aria-label=\"Legend\" width=\"{}\" viewBox=\"-6 -6 {} 28\">",
            width,
            width)
        .add(svg.out)
        .add("</svg>\n");
  }

  /** Returns the style sheet of all elements. */
  public static Markup style() {
    return new Markup().addResource(Svg.class, "graph.css");
  }

  /** Says which graph is drawn, and how much of it. */
  public static String scope(Drawing drawing) {
    AnnotatedGraph graph = drawing.graph();
    int size = graph.components().size();
    String text =
        graph.ofAutomata()
            ? English.count(size, "automaton or variable", "automata and variables")
            : (graph.reduction() == Reduction.PAPER ? "The paper's graph: " : "The layered graph: ")
                + English.vertices(size)
                + ", "
                + English.count(graph.connections().size(), "edge");
    if (drawing.hidden() > 0) {
      text += "; " + (size - drawing.hidden()) + " shown";
    }
    if (drawing.boxes().size() < size - drawing.hidden()) {
      text += ", folded into " + English.count(drawing.boxes().size(), "box", "boxes");
    }
    boolean arrows = drawing.arrows().stream().anyMatch(arrow -> !arrow.link().tie());
    return text + (arrows ? ". An arrow points at what a component's events depend on." : ".");
  }

  private static List<String> culprits(Drawing drawing) {
    List<Requirement> all = drawing.graph().culprits();
    int shown = English.shown(all.size(), CULPRITS);
    List<String> lines = new ArrayList<>();
    for (Requirement each : all.subList(0, shown)) {
      lines.add(
          "At fault: "
              + ShortPaths.brief(each.position())
              + ": "
              + English.cut(Phrases.requirement(each), 110));
    }
    if (shown < all.size()) {
      lines.add("and " + (all.size() - shown) + " more");
    }
    return lines;
  }

  private void addText(String style, double y, String text) {
    addText(style, MARGIN, y, text);
  }

  private void addText(String style, double x, double y, String text) {
    out.add("<text class=\"{}\" x=\"{}\" y=\"{}\">{}</text>\n", style, x, y, text);
  }

  /** Returns its width. */
  private double addLegend() {
    double x = 0;
    for (LegendEntry entry : LegendEntry.of(drawing)) {
      Bounds sign = new Bounds(x, 0, SIGN, 16);
      if (entry instanceof LegendEntry.BoxSign box) {
        out.add("<g class=\"{}\">", classes(box.node()));
        addShape(box.node(), sign);
      } else if (entry instanceof LegendEntry.LineSign line) {
        out.add("<g class=\"{}\">", line.tie() ? "edge tie" : "edge");
        addLine(List.of(new Point(x, 8), new Point(x + SIGN, 8)), line.tie(), false);
      } else {
        out.add("<g class=\"problem\">");
        addRectangle(sign, 0, 3);
      }
      out.add("</g>");
      addText("prose", x + SIGN + 6, 12.5, entry.text());
      x += SIGN + 6 + entry.text().length() * PROSE_CHARACTER + ROW;
    }
    return x;
  }

  private void addDrawing(boolean searchable) {
    drawing.frames().forEach(this::addFrame);
    drawing.arrows().stream()
        .sorted(Comparator.comparing(arrow -> arrow.link().emphasis()))
        .forEach(this::addArrow);
    for (int i = 0; i < drawing.boxes().size(); i++) {
      Box box = drawing.boxes().get(i);
      out.add("<g class=\"node {}\" data-node=\"{}\"", classes(box.node()), i);
      if (searchable) {
        out.add(
            " data-names=\"{}\"", String.join(" ", Tooltips.members(box.node(), drawing.graph())));
      }
      out.add("><title>{}</title>", String.join("\n", Tooltips.of(box.node(), drawing.graph())));
      addShape(box.node(), box.bounds());
      out.add("</g>\n");
    }
  }

  private void addFrame(Frame frame) {
    out.add("<g class=\"problem\">");
    addRectangle(frame.bounds(), 0, CORNER);
    addText("title", frame.bounds().x() + 10, frame.bounds().y() + 18, frame.label());
    out.add("</g>\n");
  }

  private static String classes(GraphNode node) {
    return English.keyword(node.kind()) + classes(node.emphasis());
  }

  private static String classes(Emphasis emphasis) {
    return switch (emphasis) {
      case NONE -> "";
      case HARMLESS_CYCLE -> " cycle harmless";
      case CYCLE -> " cycle";
      case CULPRIT -> " culprit";
    };
  }

  private void addShape(GraphNode node, Bounds outer) {
    double radius = node.kind() == NodeKind.SENSOR ? Math.min(12, outer.height() / 2) : 0;
    double stack = node.fold().isEmpty() ? 0 : ElkLayout.STACK;
    Bounds bounds = new Bounds(outer.x(), outer.y(), outer.width() - stack, outer.height() - stack);
    if (stack > 0) {
      addRectangle(bounds, stack, radius);
    }
    addRectangle(bounds, 0, radius);
    if (node.kind() == NodeKind.MIXED) {
      out.add("<path d=\"M{} {}v{}\"/>", bounds.x() + 5, bounds.y(), bounds.height());
    } else if (node.kind() == NodeKind.REQUIREMENT) {
      out.add("<path d=\"M{} {}v9h9\"/>", bounds.x() + bounds.width() - 9, bounds.y());
    }
    List<String> lines = node.lines();
    double top = bounds.y() + (bounds.height() - lines.size() * Drawing.LINE_HEIGHT) / 2;
    for (int i = 0; i < lines.size(); i++) {
      out.add(i < node.label().size() ? "<text" : "<text class=\"caption\"");
      out.add(
          " x=\"{}\" y=\"{}\">{}</text>",
          bounds.x() + 12,
          top + i * Drawing.LINE_HEIGHT + 11.5,
          lines.get(i));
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

  private void addArrow(Arrow arrow) {
    GraphLink link = arrow.link();
    out.add(
        "<g class=\"edge{}{}\" data-from=\"{}\" data-to=\"{}\"><title>{}</title>",
        link.tie() ? " tie" : "",
        classes(link.emphasis()),
        link.from(),
        link.to(),
        String.join("\n", Tooltips.cut(Tooltips.causes(link, ShortPaths::brief))));
    addLine(
        arrow.shared() ? ArrowShape.secondHalf(arrow.points()) : arrow.points(),
        link.tie(),
        link.emphasis() == Emphasis.CULPRIT);
    arrow.label().ifPresent(at -> addText("blame", at.x(), at.y() + 11.5, link.label()));
    out.add("</g>\n");
  }

  private void addLine(List<Point> points, boolean tie, boolean heavy) {
    if (tie) {
      ArrowShape.addLine(points, out);
    } else {
      ArrowShape.add(points, heavy, out);
    }
  }
}
