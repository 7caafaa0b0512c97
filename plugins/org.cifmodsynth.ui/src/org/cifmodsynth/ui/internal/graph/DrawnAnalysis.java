package org.cifmodsynth.ui.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Component;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Connection;
import org.cifmodsynth.report.internal.graph.Culprits;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.GraphLink;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.cifmodsynth.report.internal.graph.GraphViewOptions;
import org.cifmodsynth.report.internal.wording.English;

/** An analysis with the drawing of its graph: says what a part of the drawing stands for. */
record DrawnAnalysis(Analysis analysis, Drawing drawing) {
  /** One line of detail, and the place in the source that it is about. */
  record Row(String subject, String text, Position position) {}

  static DrawnAnalysis of(Analysis analysis, GraphViewOptions view, Monitor monitor) {
    AnnotatedGraph graph =
        AnnotatedGraph.forPicture(analysis, Culprits.of(analysis), view.detail());
    return new DrawnAnalysis(analysis, Drawing.of(graph, view, monitor));
  }

  GraphNode node(int box) {
    return drawing.boxes().get(box).node();
  }

  /** Returns the details of what is selected or, with nothing selected, why synthesis is needed. */
  List<Row> rows(Optional<SelectedPart> selection) {
    List<Row> rows = new ArrayList<>();
    if (selection.isEmpty() && !analysis.fatalWarnings().isEmpty()) {
      analysis
          .fatalWarnings()
          .forEach(each -> rows.add(new Row("Warning", each.message(), each.position())));
    } else if (selection.isEmpty()) {
      IntStream.range(0, analysis.partialProblems().size()).forEach(i -> addReasons(i, rows));
    } else if (selection.get() instanceof SelectedPart.OneBox box) {
      addNode(node(box.index()), rows);
    } else if (selection.get() instanceof SelectedPart.OneArrow arrow) {
      addLine(drawing.arrows().get(arrow.index()), rows);
    }
    return rows;
  }

  /** Returns the boxes that hold an automaton or variable whose name contains the text. */
  List<Integer> boxesNamed(String text) {
    IntPredicate named = named(text);
    return IntStream.range(0, drawing.boxes().size())
        .filter(box -> node(box).components().stream().anyMatch(named::test))
        .boxed()
        .toList();
  }

  /** Tells whether any component has such a name, drawn or not. */
  boolean hasComponentNamed(String text) {
    return IntStream.range(0, drawing.graph().components().size()).anyMatch(named(text));
  }

  private IntPredicate named(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    return index ->
        !wanted.isEmpty()
            && component(index).members().stream()
                .anyMatch(name -> name.toString().toLowerCase(Locale.ROOT).contains(wanted));
  }

  private void addNode(GraphNode node, List<Row> rows) {
    for (int index : node.components()) {
      Component component = component(index);
      rows.add(new Row(name(index), describe(component), component.position()));
      component.ties().forEach(tie -> rows.add(new Row("", tie, component.position())));
    }
    if (node.components().size() == 1) {
      int index = node.components().get(0);
      drawing.graph().connections().stream()
          .filter(each -> each.from() == index || (each.tie() && each.to() == index))
          .forEach(each -> addConnection(each, rows));
    }
    if (node.problem() >= 0) {
      addReasons(node.problem(), rows);
    }
  }

  private static String describe(Component component) {
    String kind =
        switch (component.kind()) {
          case SENSOR -> "Sensor";
          case ACTUATOR -> "Actuator";
          case MIXED -> "Sensor and actuator in one";
          case REQUIREMENT -> "Requirement automaton";
        };
    return kind
        + (component.cycle() < 0 ? "" : ", on a cycle")
        + (component.problem() < 0
            ? "; needs no synthesis"
            : "; in partial problem " + (component.problem() + 1))
        + (component.members().size() > 1 ? ": " + English.some(component.members(), 30) : "");
  }

  /** A line that two boxes share stands for both directions. */
  private void addLine(Drawing.Arrow arrow, List<Row> rows) {
    GraphLink link = arrow.link();
    link.connections().forEach(each -> addConnection(each, rows));
    for (Drawing.Arrow other : drawing.arrows()) {
      GraphLink back = other.link();
      if (arrow.shared()
          && other.shared()
          && back.from() == link.to()
          && back.to() == link.from()) {
        back.connections().forEach(each -> addConnection(each, rows));
      }
    }
  }

  /** Culprits come first, so that a double click opens one. */
  private void addConnection(Connection connection, List<Row> rows) {
    String subject =
        name(connection.from()) + (connection.tie() ? " and " : " → ") + name(connection.to());
    connection.causes().stream()
        .sorted(Comparator.comparing(cause -> !cause.culprit()))
        .forEach(
            cause ->
                rows.add(
                    new Row(
                        subject,
                        (cause.culprit() ? "At fault: " : "") + cause.text(),
                        cause.position())));
    if (connection.causes().isEmpty()) {
      rows.add(
          new Row(
              subject, "A guard or update of the plant", component(connection.from()).position()));
    }
  }

  private void addReasons(int problem, List<Row> rows) {
    for (Reason reason : analysis.partialProblems().get(problem).reasons()) {
      rows.add(new Row("Partial problem " + (problem + 1), reason.message(), reason.position()));
      reason.notes().forEach(note -> rows.add(new Row("", note.message(), note.position())));
    }
  }

  private String name(int index) {
    return English.some(component(index).members(), 1);
  }

  private Component component(int index) {
    return drawing.graph().components().get(index);
  }
}
