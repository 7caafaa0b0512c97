package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.report.internal.graph.Drawing.Arrow;
import org.cifmodsynth.report.internal.graph.Drawing.Bounds;
import org.cifmodsynth.report.internal.graph.Drawing.Box;
import org.cifmodsynth.report.internal.graph.Drawing.Frame;
import org.cifmodsynth.report.internal.graph.Drawing.Point;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.BoxLayoutProvider;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jgrapht.alg.util.UnionFind;

/**
 * Places a folded graph with ELK. Each connected part is laid out in layers from left to right, or
 * from the top down if that fits a page better, and the parts are then packed. Links into one node
 * are bundled, unless they lie on a cycle or are culprits. In a folded view, links that leave a
 * partial problem start at its frame.
 */
final class ElkLayout {
  /** How far the box behind a fold sticks out. */
  static final double STACK = 4;

  private static final double MARGIN = 12;
  private static final double FRAME_TITLE = 30;
  private static final double PORT_DISTANCE = 8;
  private static final double LONGEST_FOR_PORTS = 140;
  private static final int LINKS_FOR_QUICK_LAYOUT = 600;
  private static final int CULPRIT_PRIORITY = 20;
  private static final int NARROW_FRAME = 12;
  private static final int MOST_LINKS_TO_TRY_TWICE = 200;
  private static final double PAGE_WIDTH = 1200;
  private static final double PAGE_HEIGHT = 1100;
  private static final double FITS = 0.85;

  static {
    // Inside a bundle, the thread's class loader does not see ELK's services.
    LayoutMetaDataService.getInstance(ElkLayout.class.getClassLoader())
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final FoldedGraph graph;
  private final Direction direction;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> shapes = new ArrayList<>();

  /** The reads, by their ends, that may share a line with one in the other direction. */
  private final Map<List<Integer>, Integer> sharable = new HashMap<>();

  /** For each link that has a line of its own, the pieces of that line. */
  private final Map<Integer, List<ElkEdge>> routes = new HashMap<>();

  private final Map<Integer, ElkPort> entries = new HashMap<>();
  private final Map<List<Integer>, ElkEdge> exits = new HashMap<>();
  private final Map<Integer, ElkNode> frames = new TreeMap<>();

  private ElkLayout(FoldedGraph graph, Direction direction) {
    this.direction = direction;
    this.graph = graph;
    for (int i = 0; i < graph.links().size(); i++) {
      GraphLink link = graph.links().get(i);
      if (!link.tie() && link.emphasis() != Emphasis.CULPRIT && link.from() != link.to()) {
        sharable.put(List.of(link.from(), link.to()), i);
      }
    }
  }

  static Drawing of(FoldedGraph graph, Monitor monitor) {
    Drawing across = of(graph, Direction.RIGHT, monitor);
    if (scaleOnPage(across) >= FITS || graph.links().size() > MOST_LINKS_TO_TRY_TWICE) {
      return across;
    }
    Drawing down = of(graph, Direction.DOWN, monitor);
    return scaleOnPage(down) > scaleOnPage(across) ? down : across;
  }

  private static double scaleOnPage(Drawing drawing) {
    return Math.min(PAGE_WIDTH / drawing.width(), PAGE_HEIGHT / drawing.height());
  }

  private static Drawing of(FoldedGraph graph, Direction direction, Monitor monitor) {
    ElkLayout layout = new ElkLayout(graph, direction);
    layout.addNodes();
    layout.addLinks();
    layout.run(new Stoppable(monitor));
    return layout.drawing();
  }

  private UnionFind<Integer> connectedParts() {
    UnionFind<Integer> parts = new UnionFind<>(Set.of());
    for (int i = 0; i < graph.nodes().size(); i++) {
      parts.addElement(i);
    }
    for (GraphLink link : graph.links()) {
      parts.union(link.from(), link.to());
    }
    for (List<Integer> problem : graph.problems().values()) {
      problem.forEach(node -> parts.union(problem.get(0), node));
    }
    return parts;
  }

  private void addNodes() {
    UnionFind<Integer> connected = connectedParts();
    Map<Integer, List<Integer>> problems = graph.problems();
    Map<Integer, ElkNode> parts = new HashMap<>();
    for (int i = 0; i < graph.nodes().size(); i++) {
      GraphNode node = graph.nodes().get(i);
      ElkNode part =
          parts.computeIfAbsent(connected.find(i), unused -> container(root, new ElkPadding(4)));
      ElkNode parent =
          node.problem() < 0 ? part : frames.computeIfAbsent(node.problem(), unused -> frame(part));
      ElkNode shape = ElkGraphUtil.createNode(parent);
      int characters = node.lines().stream().mapToInt(String::length).max().orElse(0);
      if (node.problem() >= 0
          && parent.getChildren().size() == 1
          && problems.getOrDefault(node.problem(), List.of()).size() <= NARROW_FRAME) {
        // The frame must be wide enough for its title.
        characters = Math.max(characters, title(node.problem()).length() - 2);
      }
      double stack = node.fold().isEmpty() ? 0 : STACK;
      shape.setDimensions(
          Math.ceil(characters * Drawing.CHARACTER_WIDTH) + 24 + stack,
          node.lines().size() * Drawing.LINE_HEIGHT + 12 + stack);
      shapes.add(shape);
    }
  }

  private ElkNode frame(ElkNode part) {
    part.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    ElkNode frame = container(part, new ElkPadding(FRAME_TITLE, MARGIN + 4, MARGIN + 4, MARGIN));
    frame.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    return frame;
  }

  private ElkNode container(ElkNode parent, ElkPadding padding) {
    ElkNode container = ElkGraphUtil.createNode(parent);
    container.setProperty(CoreOptions.PADDING, padding);
    container.setProperty(CoreOptions.DIRECTION, direction);
    container.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
    container.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 7.0);
    container.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
    container.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
    container.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 40.0);
    container.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
    container.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
    boolean quick = graph.links().size() > LINKS_FOR_QUICK_LAYOUT;
    container.setProperty(LayeredOptions.THOROUGHNESS, quick ? 1 : 12);
    container.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        quick ? NodePlacementStrategy.LINEAR_SEGMENTS : NodePlacementStrategy.NETWORK_SIMPLEX);
    return container;
  }

  /**
   * Returns the link that shares its line with the given one, or -1. Two nodes that read each other
   * have one line with a head at each end, unless a culprit needs a label.
   */
  private int partner(int index) {
    GraphLink link = graph.links().get(index);
    return sharable.getOrDefault(List.of(link.from(), link.to()), -1) == index
        ? sharable.getOrDefault(List.of(link.to(), link.from()), -1)
        : -1;
  }

  private void addLinks() {
    for (int i = 0; i < graph.links().size(); i++) {
      if (!routes.containsKey(partner(i))) {
        routes.put(i, route(graph.links().get(i), partner(i) >= 0));
      }
    }
    for (ElkNode shape : shapes) {
      int lines = shape.getOutgoingEdges().size() + shape.getIncomingEdges().size();
      double side = Math.min(lines * PORT_DISTANCE, LONGEST_FOR_PORTS);
      if (direction == Direction.RIGHT) {
        shape.setHeight(Math.max(shape.getHeight(), side));
      } else {
        shape.setWidth(Math.max(shape.getWidth(), side));
      }
    }
  }

  private List<ElkEdge> route(GraphLink link, boolean shared) {
    ElkNode source = shapes.get(link.from());
    ElkNode target = shapes.get(link.to());
    if (link.emphasis() == Emphasis.CULPRIT) {
      return List.of(culpritEdge(link, source, target));
    }
    if (shared || link.tie() || link.onCycle() || link.from() == link.to()) {
      return List.of(ElkGraphUtil.createSimpleEdge(source, target));
    }
    ElkPort entry = entries.computeIfAbsent(link.to(), unused -> ElkGraphUtil.createPort(target));
    int problem = graph.nodes().get(link.from()).problem();
    if (problem < 0 || problem == graph.nodes().get(link.to()).problem()) {
      return List.of(ElkGraphUtil.createSimpleEdge(source, entry));
    }
    ElkEdge exit =
        exits.computeIfAbsent(
            List.of(problem, link.to()),
            unused ->
                ElkGraphUtil.createSimpleEdge(ElkGraphUtil.createPort(source.getParent()), entry));
    return graph.full()
        ? List.of(ElkGraphUtil.createSimpleEdge(source, exit.getSources().get(0)), exit)
        : List.of(exit);
  }

  /** Keeps it short and straight, and makes room for its label. */
  private static ElkEdge culpritEdge(GraphLink link, ElkNode source, ElkNode target) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(source, target);
    edge.setProperty(LayeredOptions.PRIORITY_SHORTNESS, CULPRIT_PRIORITY);
    edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, CULPRIT_PRIORITY);
    if (!link.label().isEmpty()) {
      ElkGraphUtil.createLabel(link.label(), edge)
          .setDimensions(link.label().length() * Drawing.CHARACTER_WIDTH, Drawing.LINE_HEIGHT);
    }
    return edge;
  }

  private void run(IElkProgressMonitor monitor) {
    for (ElkNode part : root.getChildren()) {
      new LayeredLayoutProvider().layout(part, monitor);
      // The largest part comes first.
      part.setProperty(CoreOptions.PRIORITY, (int) (part.getWidth() + part.getHeight()));
    }
    root.setProperty(CoreOptions.PADDING, new ElkPadding(MARGIN));
    root.setProperty(CoreOptions.SPACING_NODE_NODE, 2 * MARGIN);
    root.setProperty(CoreOptions.ASPECT_RATIO, 1.4);
    new BoxLayoutProvider().layout(root, monitor);
  }

  private Drawing drawing() {
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      boxes.add(new Box(graph.nodes().get(i), bounds(shapes.get(i))));
    }
    List<Arrow> arrows = new ArrayList<>();
    for (int i = 0; i < graph.links().size(); i++) {
      arrows.add(new Arrow(graph.links().get(i), points(i), partner(i) >= 0, labelCorner(i)));
    }
    List<Frame> outlines = new ArrayList<>();
    frames.forEach(
        (problem, frame) -> outlines.add(new Frame(problem, title(problem), bounds(frame))));
    return new Drawing(
        graph.graph(),
        root.getWidth(),
        root.getHeight(),
        List.copyOf(boxes),
        List.copyOf(arrows),
        List.copyOf(outlines),
        graph.hidden());
  }

  private Optional<Point> labelCorner(int link) {
    for (ElkEdge line : routes.getOrDefault(link, List.of())) {
      if (!line.getLabels().isEmpty()) {
        KVector corner = ElkUtil.absolutePosition(line.getLabels().get(0));
        return Optional.of(new Point(corner.x, corner.y));
      }
    }
    return Optional.empty();
  }

  private List<Point> points(int link) {
    List<ElkEdge> forward = routes.get(link);
    List<Point> points = new ArrayList<>();
    for (ElkEdge line : forward != null ? forward : routes.getOrDefault(partner(link), List.of())) {
      KVector origin = ElkUtil.absolutePosition(line.getContainingNode());
      for (KVector point : ElkUtil.createVectorChain(line.getSections().get(0))) {
        points.add(new Point(origin.x + point.x, origin.y + point.y));
      }
    }
    if (forward == null) {
      Collections.reverse(points);
    }
    return List.copyOf(points);
  }

  static String title(int problem) {
    return "Partial problem " + (problem + 1);
  }

  private static Bounds bounds(ElkNode node) {
    KVector corner = ElkUtil.absolutePosition(node);
    return new Bounds(corner.x, corner.y, node.getWidth(), node.getHeight());
  }

  /** Lets a monitor stop ELK between two of its steps. */
  private static final class Stoppable extends NullElkProgressMonitor {
    private final Monitor monitor;

    Stoppable(Monitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public IElkProgressMonitor subTask(float work) {
      monitor.checkpoint();
      return this;
    }
  }
}
