package org.cifmodsynth.core.internal.reduce;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.standalone.StandAloneModel;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Workers;
import org.jspecify.annotations.Nullable;

/** A partial problem, with what the built-in engine needs to solve it. */
public final class Subproblem implements PartialProblem {
  /** Below this many steps, exploring again is cheaper than holding the diagrams in memory. */
  private static final long WORTH_KEEPING = 100_000;

  private final Part part;
  private final Surroundings surroundings;
  private final int vertices;
  private final List<Supplier<Reason>> reasons;
  private final AtomicReference<@Nullable Behaviour> explored;
  private final ProblemCut.Finder cuts;

  /**
   * Makes a partial problem.
   *
   * @param explored its behaviour as far as the reduction explored it, if that is worth keeping
   * @param cuts finds the ways to cut it further
   */
  public Subproblem(
      Part part,
      Surroundings surroundings,
      int vertices,
      List<Supplier<Reason>> reasons,
      @Nullable Behaviour explored,
      ProblemCut.Finder cuts) {
    this.cuts = cuts;
    this.part = part;
    this.surroundings = surroundings;
    this.vertices = vertices;
    this.reasons = reasons;
    this.explored = new AtomicReference<>(explored);
  }

  /**
   * Makes a problem of a {@link ProblemCut} that is not cut further. Only the built-in engine sees
   * it.
   */
  public static Subproblem inner(Part part, Surroundings surroundings) {
    return new Subproblem(part, surroundings, 0, List.of(), null, ProblemCut.Finder.NONE);
  }

  /** Returns a behaviour if it took so much work that it should be handed on, and else null. */
  public static @Nullable Behaviour worthKeeping(@Nullable Behaviour behaviour) {
    return behaviour != null && behaviour.part().bdd().work().steps() >= WORTH_KEEPING
        ? behaviour
        : null;
  }

  /** Returns its variables, actions and predicates. */
  public Part part() {
    return part;
  }

  /** Returns the part with the free units that {@link #model()} has too. */
  public Part extendedPart() {
    return surroundings.extend(part, StandAloneModel.needs(part));
  }

  /** Returns a way to cut it that assumes nothing of some events, if there is one. */
  public Optional<ProblemCut> cut(Set<Name> harmful, Monitor monitor) {
    return cuts.find(harmful, monitor);
  }

  /** Returns a way to cut it above the blocks that a solver has supervised, if there is one. */
  public Optional<ProblemCut> cutInLayers(
      Function<Subproblem, Optional<Supervisor>> solver, Monitor monitor) {
    return cuts.inLayers(solver, monitor);
  }

  /** Returns notes on the requirements that do most to tie it together. It needs no diagrams. */
  public List<Diagnostic.Note> ties(int most) {
    return TyingRequirements.notes(part, most);
  }

  /** Returns the states of what it reads. */
  public Environment environment() {
    return surroundings.environment();
  }

  /** Returns its behaviour, for the caller alone and with no budget. */
  public Behaviour behaviour(Monitor monitor) {
    Behaviour behaviour = explored.getAndSet(null);
    if (behaviour == null) {
      return new Behaviour(new SymbolicPart(part, environment(), new Work(monitor)), environment());
    }
    behaviour.part().bdd().continueWith(new Work(monitor));
    return behaviour;
  }

  /** Lets go of the diagrams that the reduction left. */
  public void release() {
    explored.set(null);
  }

  @Override
  public List<Name> automata() {
    return part.automata();
  }

  @Override
  public int vertices() {
    return vertices;
  }

  @Override
  public List<Reason> reasons() {
    return reasons.stream().map(Supplier::get).toList();
  }

  @Override
  public Model model() {
    return Workers.call(
        Monitor.NONE,
        monitor ->
            StandAloneModel.of(extendedPart(), environment(), surroundings.restName(), monitor));
  }
}
