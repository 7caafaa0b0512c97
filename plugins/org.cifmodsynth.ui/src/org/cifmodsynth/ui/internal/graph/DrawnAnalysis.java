package org.cifmodsynth.ui.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Dependency;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.report.internal.graph.Drawing;
import org.cifmodsynth.report.internal.graph.GraphLink;
import org.cifmodsynth.report.internal.graph.GraphNode;
import org.cifmodsynth.report.internal.wording.English;

/** An analysis with the drawing of its graph: says what a part of the drawing stands for. */
record DrawnAnalysis(Analysis analysis, Drawing drawing) {
  /** One line of detail, and the place in the source that it is about. */
  record Row(String subject, String text, Position position) {}

  GraphNode node(int box) {
    return drawing.boxes().get(box).node();
  }

  /** Returns the details of what is picked or, with nothing picked, why synthesis is needed. */
  List<Row> rows(Optional<SelectedPart> pick) {
    List<Row> rows = new ArrayList<>();
    if (pick.isEmpty()) {
      IntStream.range(0, analysis.partialProblems().size()).forEach(i -> addReasons(i, rows));
    } else if (pick.get() instanceof SelectedPart.Box box) {
      addNode(node(box.index()), rows);
    } else if (pick.get() instanceof SelectedPart.Arrow arrow) {
      addLine(drawing.arrows().get(arrow.index()).link(), rows);
    }
    return rows;
  }

  /** Returns the boxes that hold an automaton or variable whose name contains the text. */
  List<Integer> boxesNamed(String text) {
    IntPredicate named = named(text);
    return IntStream.range(0, drawing.boxes().size())
        .filter(box -> node(box).vertices().stream().anyMatch(named::test))
        .boxed()
        .toList();
  }

  /** Tells whether any vertex has such a name, drawn or not. */
  boolean hasVertexNamed(String text) {
    return IntStream.range(0, analysis.graph().vertices().size()).anyMatch(named(text));
  }

  private IntPredicate named(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    return index ->
        !wanted.isEmpty()
            && vertex(index).members().stream()
                .anyMatch(name -> name.toString().toLowerCase(Locale.ROOT).contains(wanted));
  }

  private void addNode(GraphNode node, List<Row> rows) {
    for (int index : node.vertices()) {
      DependencyGraph.Vertex vertex = vertex(index);
      String kind =
          switch (vertex.role()) {
            case SENSOR -> "Sensor";
            case ACTUATOR -> "Actuator";
            case MIXED -> "Sensor and actuator in one";
          };
      String cycle = vertex.cycle() < 0 ? "" : ", on a cycle";
      String part =
          vertex.problem() < 0
              ? "; needs no synthesis"
              : "; in partial problem " + (vertex.problem() + 1);
      String members = vertex.members().size() > 1 ? ": " + English.some(vertex.members(), 30) : "";
      rows.add(new Row(name(index), kind + cycle + part + members, vertex.position()));
    }
    if (node.vertices().size() == 1) {
      int index = node.vertices().get(0);
      analysis.graph().edges().stream()
          .filter(e -> e.from() == index)
          .forEach(e -> addEdge(e, rows));
    }
    if (node.problem() >= 0) {
      addReasons(node.problem(), rows);
    }
  }

  /** Two boxes that read each other share one line, which stands for both directions. */
  private void addLine(GraphLink link, List<Row> rows) {
    link.dependencies().forEach(edge -> addEdge(edge, rows));
    for (Drawing.Arrow arrow : drawing.arrows()) {
      GraphLink back = arrow.link();
      if (back.from() == link.to() && back.to() == link.from() && link.from() != link.to()) {
        back.dependencies().forEach(edge -> addEdge(edge, rows));
      }
    }
  }

  private void addEdge(Dependency edge, List<Row> rows) {
    String subject = name(edge.from()) + " → " + name(edge.to());
    edge.requirements().forEach(r -> rows.add(new Row(subject, r.text(), r.position())));
    if (edge.requirements().isEmpty()) {
      rows.add(new Row(subject, "A guard or update of the plant", vertex(edge.from()).position()));
    }
  }

  private void addReasons(int problem, List<Row> rows) {
    for (Reason reason : analysis.partialProblems().get(problem).reasons()) {
      rows.add(new Row("Partial problem " + (problem + 1), reason.message(), reason.position()));
      reason.notes().forEach(note -> rows.add(new Row("", note.message(), note.position())));
    }
  }

  private String name(int index) {
    return English.some(vertex(index).members(), 1);
  }

  private DependencyGraph.Vertex vertex(int index) {
    return analysis.graph().vertices().get(index);
  }
}
