package org.cifmodsynth.benchmarks.kernels;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.cifmodsynth.core.internal.bdd.PortableSaturation;
import org.cifmodsynth.core.internal.bdd.Relations;
import org.cifmodsynth.core.internal.bdd.Saturation;
import org.cifmodsynth.core.internal.util.Ints;

/** A kernel with an algorithm. */
enum Contestant {
  /** As the product runs: new tables for each part, which grow and are collected while timed. */
  OURS("Ours"),
  JAVABDD_CHAINING("JavaBDD, chaining"),
  JAVABDD("JavaBDD"),
  JBDD("JBDD"),
  LOGICNG("LogicNG"),
  /** Our kernel treated as one more library. It also tells how many nodes the libraries need. */
  OURS_AS_LIBRARY("Ours as a library");

  private final String title;

  Contestant(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  boolean library() {
    return this != OURS && this != OURS_AS_LIBRARY;
  }

  /** Makes a library's tables, which all parts share, and returns what explores a part. */
  Function<Problem, Fixpoint> start(Tables tables) {
    return switch (this) {
      case OURS -> Contestant::natively;
      case JAVABDD_CHAINING -> chaining(new JavaBddDiagrams(tables));
      case JAVABDD -> saturating(new JavaBddDiagrams(tables));
      case JBDD -> saturating(new JbddDiagrams(tables));
      case LOGICNG -> saturating(new LogicNgDiagrams(tables));
      case OURS_AS_LIBRARY -> saturating(new OwnDiagrams());
    };
  }

  private static Function<Problem, Fixpoint> chaining(JavaBddDiagrams diagrams) {
    Closure.Factory closures = Chaining.on(diagrams);
    return problem -> new Fixpoint(problem, diagrams, closures);
  }

  private static Function<Problem, Fixpoint> saturating(Diagrams diagrams) {
    return problem -> portably(problem, diagrams);
  }

  /**
   * The relations stay in the problem's own table, whose cache keeps them between rounds. Their
   * diagrams are copied all the same, as a product would encode them with the library.
   */
  private static Fixpoint portably(Problem problem, Diagrams diagrams) {
    Relations relations = problem.part().relations();
    return new Fixpoint(
        problem,
        diagrams,
        (events, reversed, copier) -> {
          events.forEach(event -> copier.copy(event.forward()));
          int[] members = members(relations, events, reversed, node -> node);
          return new PortableSaturation(diagrams, relations, members)::close;
        });
  }

  private static Fixpoint natively(Problem problem) {
    OwnDiagrams diagrams = new OwnDiagrams();
    Relations relations = new Relations(diagrams.bdd());
    return new Fixpoint(
        problem,
        diagrams,
        (events, reversed, copier) ->
            new Saturation(relations, members(relations, events, reversed, copier::copy))::close);
  }

  private static int[] members(
      Relations relations, List<Problem.Event> events, boolean reversed, IntUnaryOperator copy) {
    Ints members = new Ints();
    for (Problem.Event event : events) {
      int relation =
          relations.of(copy.applyAsInt(event.forward()), copy.applyAsInt(event.written()));
      members.add(reversed ? relations.reverse(relation) : relation);
    }
    return members.toSet();
  }
}
