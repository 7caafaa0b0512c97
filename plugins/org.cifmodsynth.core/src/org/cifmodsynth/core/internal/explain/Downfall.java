package org.cifmodsynth.core.internal.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Requirements;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Continues a run from a losing state into a bad or blocking one, in a way that no supervisor can
 * prevent: by uncontrollable events, and by controllable ones only where those alone lead to no
 * trouble and the state stays losing.
 */
final class Downfall {
  private final Footprints footprints;
  private final Tracer tracer;
  private final Conflicts conflicts;

  private record Way(Fault fault, Run run) {}

  /** Takes the tracer of plants and requirements together. */
  Downfall(Footprints footprints, Tracer tracer, Conflicts conflicts) {
    this.footprints = footprints;
    this.tracer = tracer;
    this.conflicts = conflicts;
  }

  /** Words a conflict, with the trouble that it leads to from the end of a run. */
  Explanation.Conflict of(Run start, Conflicts.Question question, Conflicts.Found found) {
    List<Integer> requirements = found.requirements().stream().sorted().toList();
    Budget budget = tracer.cones().budget();
    // Other requirements can bar each way to the conflict's own trouble, by causing some sooner.
    Optional<Way> own = nearest(start, found.losing());
    Optional<Way> way =
        own.or(
            () ->
                budget
                    .attempt(
                        budget.effort().conflict(),
                        () ->
                            conflicts
                                .withAll(question)
                                .flatMap(all -> nearest(start, all.losing())))
                    .orElse(Optional.empty()));
    Fault fault = found.losing().get(0).fault();
    String aside =
        own.isPresent()
            ? ""
            : "; without the other requirements, " + fault.account().withoutTrace(true).message();
    Trouble trouble =
        way.map(
                w ->
                    w.fault()
                        .account()
                        .at(
                            w.run(),
                            true,
                            remark(start, w.run()) + aside,
                            read(w.fault(), requirements)))
            .orElseGet(() -> fault.account().withoutTrace(true));
    // An uncontrollable way to break a requirement shows that this one suffices, with no test.
    OptionalInt broken =
        found.minimal() || way.isEmpty() || way.get().run().controllableAfter(start.length())
            ? OptionalInt.empty()
            : way.get().fault().account().broken(way.get().run());
    return conflict(
        broken.isEmpty()
            ? found
            : new Conflicts.Found(List.of(broken.getAsInt()), found.losing(), false),
        trouble);
  }

  Explanation.Conflict conflict(Conflicts.Found found, Trouble trouble) {
    Requirements all = footprints.problem().requirements();
    return new Explanation.Conflict(
        found.requirements().stream().sorted().map(all::get).toList(), trouble, found.minimal());
  }

  private static String remark(Run start, Run run) {
    String stop =
        start.length() > 0 && run.length() > start.length()
            ? "; the guard stops step " + start.length()
            : "";
    return run.controllableAfter(start.length())
        ? stop + "; a supervisor could stay off this way, but no way to a marked state is safe"
        : stop;
  }

  /** Returns what the invariants of a small conflict read. */
  private int[] read(Fault fault, List<Integer> requirements) {
    Ints variables = new Ints();
    for (Action action : fault.behaviour().part().part().activeActions()) {
      for (Clause clause : action.requirements()) {
        if (clause.origin() instanceof Invariant
            && requirements.size() <= 3
            && requirements.contains(clause.requirement())) {
          Arrays.stream(clause.support()).map(fault.number()).forEach(variables::add);
        }
      }
    }
    return variables.toSet();
  }

  private Optional<Way> nearest(Run start, List<Outlook.Solved> losing) {
    return nearest(start, losing, true).or(() -> nearest(start, losing, false));
  }

  private Optional<Way> nearest(Run start, List<Outlook.Solved> losing, boolean uncontrollably) {
    Way best = null;
    for (Outlook.Solved piece : losing) {
      Fault fault = piece.fault();
      if (start.started() && piece.bdd().meets(fault.state(start), fault.trouble())) {
        return Optional.of(new Way(fault, start.copy()));
      }
      Run run =
          goal(start, piece, uncontrollably)
              .flatMap(goal -> tracer.extend(start, goal).run())
              .orElse(null);
      if (run != null && (best == null || run.length() < best.run().length())) {
        best = new Way(fault, run);
      }
    }
    return Optional.ofNullable(best);
  }

  private static Optional<Goal> goal(Run start, Outlook.Solved piece, boolean uncontrollably) {
    Fault fault = piece.fault();
    Behaviour behaviour = fault.behaviour();
    Bdd bdd = piece.bdd();
    int target = fault.trouble();
    int doomed = fault.doomed();
    if (uncontrollably) {
      return bdd.meets(start.started() ? fault.state(start) : behaviour.part().initial(), doomed)
          ? Optional.of(fault.goal(new Goal.Sets(target, Bdd.TRUE, Bdd.FALSE)))
          : Optional.empty();
    }
    return Optional.of(
        fault.goal(
            new Goal.Sets(
                target,
                fault.simplified(bdd.not(piece.winning())),
                fault.simplified(bdd.not(doomed)))));
  }
}
