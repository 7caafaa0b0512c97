package org.cifmodsynth.core.internal.conflict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.Clause;
import org.cifmodsynth.core.internal.problem.Requirements;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.RelaxedSynthesis;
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

  /**
   * Words a cause of an empty supervisor.
   *
   * @param anyTrouble whether a run into the trouble of other requirements will do
   */
  Explanation.Conflict fromTheStart(ConflictSet found, boolean anyTrouble) {
    Run start = tracer.cones().newRun();
    ConflictSearch.Question question =
        new ConflictSearch.Question(found.fault().variables(), RelaxedSynthesis.Solved::empty);
    return word(start, found, true, () -> anyTrouble ? withAll(start, question) : Optional.empty());
  }

  /** Words a cause of an empty supervisor that no run is known to lead into. */
  Explanation.Conflict untraced(ConflictSet found) {
    return conflict(found, found.fault().wording(true).withoutTrace(true));
  }

  /** Words a conflict, with the trouble that it leads to from the end of a run. */
  Explanation.Conflict of(
      Run start, ConflictSearch.Question question, ConflictSet found, boolean advise) {
    return word(start, found, advise, () -> withAll(start, question));
  }

  private Optional<Way> withAll(Run start, ConflictSearch.Question question) {
    Budget budget = tracer.cones().budget();
    return budget
        .attempt(
            budget.allowance().conflict(),
            () -> conflicts.withAll(question).flatMap(all -> nearest(start, all.losing())))
        .orElse(Optional.empty());
  }

  private Explanation.Conflict word(
      Run start, ConflictSet found, boolean advise, Supplier<Optional<Way>> other) {
    List<Integer> requirements = found.requirements().stream().sorted().toList();
    // Other requirements can bar each way to the conflict's own trouble, by causing some sooner.
    Optional<Way> own = nearest(start, found.losing());
    Optional<Way> way = own.or(other);
    FaultyPart fault = found.fault();
    String aside =
        own.isPresent()
            ? ""
            : "; without the other requirements, "
                + fault.wording(false).withoutTrace(true).message();
    Trouble trouble =
        way.map(
                w ->
                    w.fault()
                        .wording(advise && own.isPresent())
                        .at(
                            w.run(),
                            true,
                            remark(start, w.run()) + aside,
                            read(w.fault(), requirements)))
            .orElseGet(() -> fault.wording(advise).withoutTrace(true));
    // An uncontrollable way to break a requirement shows that this one suffices, with no test.
    OptionalInt broken =
        found.minimal()
                || !start.started()
                || way.isEmpty()
                || way.get().run().controllableAfter(start.length())
            ? OptionalInt.empty()
            : way.get().fault().wording(advise).broken(way.get().run());
    return conflict(
        broken.isEmpty()
            ? found
            : new ConflictSet(List.of(broken.getAsInt()), found.losing(), false),
        trouble);
  }

  private Explanation.Conflict conflict(ConflictSet found, Trouble trouble) {
    Requirements all = problemIndex.problem().requirements();
    return new Explanation.Conflict(
        found.requirements().stream().sorted().map(all::get).toList(), trouble, found.minimal());
  }

  private static String remark(Run start, Run run) {
    return run.controllableAfter(start.length())
        ? "; a supervisor could refuse a step of this trace, but no other way is safe either"
        : "";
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
