package org.cifmodsynth.core.internal.reduce.layered;

import java.util.List;
import java.util.function.Supplier;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.reduce.ProvedPart;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a block or a class.
 *
 * @param proved present when it is free, settled or verified
 * @param reasons why it goes to synthesis, when it is faulty or undecided
 * @param explored the work done on it, if that is worth handing to the engine
 */
record BlockVerdict(
    Status status,
    @Nullable ProvedPart proved,
    List<Supplier<Reason>> reasons,
    @Nullable Behaviour explored) {
  static final BlockVerdict OPEN = new BlockVerdict(Status.OPEN, null, List.of(), null);

  /** The possible outcomes. */
  enum Status {
    /** Free, and strongly connected by the uncontrollable events of such blocks alone. */
    FREE_AND_UNSTEERABLE,
    /** Free. */
    FREE,
    /** Settled. */
    SETTLED,
    /** A class that is controllable and nonblocking as a whole. */
    VERIFIED,
    /** A block that only its class can tell about. */
    OPEN,
    /** Has a reachable state that is bad or blocking, or has no initial state. */
    FAULTY,
    /** Took more than its budget. */
    UNDECIDED
  }

  static BlockVerdict proved(Status status, ProvedPart proved) {
    return new BlockVerdict(status, proved, List.of(), null);
  }

  /**
   * Returns the finding for a behaviour that is faulty, or null if it is controllable and
   * nonblocking.
   */
  static @Nullable BlockVerdict fault(Behaviour behaviour) {
    SymbolicPart part = behaviour.part();
    int step = behaviour.firstBadIn(behaviour.reachable());
    if (step < 0
        && part.initial() != Bdd.FALSE
        && behaviour.coreachable() == behaviour.reachable()) {
      return null;
    }
    return new BlockVerdict(
        Status.FAULTY,
        null,
        new FaultDiagnosis(behaviour).reasons(step),
        Subproblem.worthKeeping(behaviour));
  }

  static BlockVerdict undecided(Part part, @Nullable Behaviour behaviour) {
    StateVariable first = part.problem().variables().get(part.variables()[0]);
    Reason reason =
        new Reason(
            Reason.Cause.BUDGET,
            first.position(),
            "the "
                + part.variables().length
                + " state variables around '"
                + first.name()
                + "' were too costly to decide without synthesis",
            List.of());
    return new BlockVerdict(
        Status.UNDECIDED, null, List.of(() -> reason), Subproblem.worthKeeping(behaviour));
  }

  BlockVerdict withoutDiagrams() {
    return explored == null ? this : new BlockVerdict(status, proved, reasons, null);
  }

  boolean free() {
    return status == Status.FREE || status == Status.FREE_AND_UNSTEERABLE;
  }

  boolean needsSynthesis() {
    return status == Status.FAULTY || status == Status.UNDECIDED;
  }
}
