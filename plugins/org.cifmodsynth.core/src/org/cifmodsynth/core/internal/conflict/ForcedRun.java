package org.cifmodsynth.core.internal.conflict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Requirements;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.trace.FaultyPart;
import org.cifmodsynth.core.internal.trace.Run;
import org.cifmodsynth.core.internal.trace.RunTarget;
import org.cifmodsynth.core.internal.trace.Tracer;
import org.cifmodsynth.core.internal.util.Ints;

/**
 * Continues a run from a losing state into a bad or blocking one, in a way that no supervisor can
 * prevent: by uncontrollable events, and by controllable ones only where those alone lead to no
 * trouble and the state stays losing.
 */
final class ForcedRun {
  private final ProblemIndex problemIndex;
  private final Tracer tracer;
  private final ConflictSearch conflicts;

  private record Way(FaultyPart fault, Run run) {}

  /** Takes the tracer of plants and requirements together. */
  ForcedRun(ProblemIndex problemIndex, Tracer tracer, ConflictSearch conflicts) {
    this.problemIndex = problemIndex;
    this.tracer = tracer;
    this.conflicts = conflicts;
  }

  /** Words a conflict, with the trouble that it leads to from the end of a run. */
  Explanation.Conflict of(Run start, ConflictSearch.Question question, ConflictSearch.Found found) {
    List<Integer> requirements = found.requirements().stream().sorted().toList();
    Budget budget = tracer.cones().budget();
    // Other requirements can bar each way to the conflict's own trouble, by causing some sooner.
    Optional<Way> own = nearest(start, found.losing());
    Optional<Way> way =
        own.or(
            () ->
                budget
                    .attempt(
                        budget.allowance().conflict(),
                        () ->
                            conflicts
                                .withAll(question)
                                .flatMap(all -> nearest(start, all.losing())))
                    .orElse(Optional.empty()));
    FaultyPart fault = found.losing().get(0).fault();
    String aside =
        own.isPresent()
            ? ""
            : "; without the other requirements, " + fault.wording().withoutTrace(true).message();
    Trouble trouble =
        way.map(
                w ->
                    w.fault()
                        .wording()
                        .at(
                            w.run(),
                            true,
                            remark(start, w.run()) + aside,
                            read(w.fault(), requirements)))
            .orElseGet(() -> fault.wording().withoutTrace(true));
    // An uncontrollable way to break a requirement shows that this one suffices, with no test.
    OptionalInt broken =
        found.minimal() || way.isEmpty() || way.get().run().controllableAfter(start.length())
            ? OptionalInt.empty()
            : way.get().fault().wording().broken(way.get().run());
    return conflict(
        broken.isEmpty()
            ? found
            : new ConflictSearch.Found(List.of(broken.getAsInt()), found.losing(), false),
        trouble);
  }

  Explanation.Conflict conflict(ConflictSearch.Found found, Trouble trouble) {
    Requirements all = problemIndex.problem().requirements();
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
  private int[] read(FaultyPart fault, List<Integer> requirements) {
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

  private Optional<Way> nearest(Run start, List<RelaxedSynthesis.Solved> losing) {
    return nearest(start, losing, true).or(() -> nearest(start, losing, false));
  }

  private Optional<Way> nearest(
      Run start, List<RelaxedSynthesis.Solved> losing, boolean uncontrollably) {
    Way best = null;
    for (RelaxedSynthesis.Solved subproblem : losing) {
      FaultyPart fault = subproblem.fault();
      if (start.started() && subproblem.bdd().meets(fault.state(start), fault.trouble())) {
        return Optional.of(new Way(fault, start.copy()));
      }
      Run run =
          target(start, subproblem, uncontrollably)
              .flatMap(target -> tracer.extend(start, target).run())
              .orElse(null);
      if (run != null && (best == null || run.length() < best.run().length())) {
        best = new Way(fault, run);
      }
    }
    return Optional.ofNullable(best);
  }

  private static Optional<RunTarget> target(
      Run start, RelaxedSynthesis.Solved subproblem, boolean uncontrollably) {
    FaultyPart fault = subproblem.fault();
    Behaviour behaviour = fault.behaviour();
    Bdd bdd = subproblem.bdd();
    int trouble = fault.trouble();
    int doomed = fault.doomed();
    if (uncontrollably) {
      return bdd.meets(start.started() ? fault.state(start) : behaviour.part().initial(), doomed)
          ? Optional.of(fault.target(new RunTarget.Sets(trouble, Bdd.TRUE, Bdd.FALSE)))
          : Optional.empty();
    }
    return Optional.of(
        fault.target(
            new RunTarget.Sets(
                trouble,
                fault.simplified(bdd.not(subproblem.winning())),
                fault.simplified(bdd.not(doomed)))));
  }
}
