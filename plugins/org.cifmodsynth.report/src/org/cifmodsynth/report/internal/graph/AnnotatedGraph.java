package org.cifmodsynth.report.internal.graph;

import java.util.List;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Requirement;

/**
 * A dependency graph with its ties and culprits, before any folding. Its components are the
 * vertices of the reduction, or else the automata and variables in them.
 *
 * @param culprits the requirements that it points at
 */
public record AnnotatedGraph(
    Reduction reduction,
    boolean ofAutomata,
    List<Component> components,
    List<Connection> connections,
    List<Requirement> culprits) {

  /**
   * What one box stands for when nothing is folded.
   *
   * @param cycle the number of the cycle that its vertex lies on, or -1
   * @param problem the index of its partial problem, or -1
   * @param ties in words, what holds its members together
   */
  public record Component(
      List<Name> members,
      Position position,
      NodeKind kind,
      int cycle,
      int problem,
      boolean culprit,
      List<String> ties) {}

  /**
   * That the events of one component read another, or that two are tied: they move together.
   *
   * @param causes the requirements, shared events and predicates that give rise to it
   */
  public record Connection(int from, int to, boolean tie, List<Origin> causes) {
    /** Tells whether one of its causes is a culprit. */
    public boolean culprit() {
      return causes.stream().anyMatch(Origin::culprit);
    }
  }

  /** Something in the model that makes a connection. */
  public record Origin(String text, Position position, boolean culprit) {}

  /** Returns the graph of the reduction's vertices. */
  public static AnnotatedGraph ofVertices(Analysis analysis, Culprits culprits) {
    return new GraphAnnotator(analysis, culprits, false).graph();
  }

  /** Returns the graph in which each automaton is on its own. */
  public static AnnotatedGraph ofAutomata(Analysis analysis, Culprits culprits) {
    return new GraphAnnotator(analysis, culprits, true).graph();
  }

  /** Returns the one for a picture. */
  public static AnnotatedGraph forPicture(
      Analysis analysis, Culprits culprits, LevelOfDetail detail) {
    return new GraphAnnotator(analysis, culprits, picturesAutomata(analysis, detail)).graph();
  }

  /** A picture shows automata, unless the reader asked for vertices or for the paper's graph. */
  public static boolean picturesAutomata(Analysis analysis, LevelOfDetail detail) {
    return detail == LevelOfDetail.AUTOMATA
        || (detail != LevelOfDetail.FULL && analysis.reduction() != Reduction.PAPER);
  }

  boolean onCycle(Connection connection) {
    int cycle = components.get(connection.from()).cycle();
    return !connection.tie() && cycle >= 0 && cycle == components.get(connection.to()).cycle();
  }
}
