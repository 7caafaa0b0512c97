package org.cifmodsynth.core.internal.reduce;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.symbolic.Environment;

/**
 * A partial problem cut into smaller ones. If one of these has no supervisor, the whole has none.
 * If their supervisors guard none of the assumed events, they are together the supervisor of the
 * whole.
 *
 * @param inner the smaller problems
 * @param assumed uncontrollable events that those treat as controllable
 * @param outer the rest, which then needs no synthesis
 * @param environment the states of what all of these read
 */
public record ProblemCut(
    List<Subproblem> inner, Set<Name> assumed, List<ProvedPart> outer, Environment environment) {
  /** Cuts one partial problem. */
  public interface Finder {
    /** Finds no cut. */
    Finder NONE = (harmful, monitor) -> Optional.empty();

    /** Returns a cut that assumes nothing of some events, if there is one (Theorem 9). */
    Optional<ProblemCut> find(Set<Name> harmful, Monitor monitor);

    /**
     * Returns a cut that rests on the supervisors of low blocks, if there is one (Theorem 10). It
     * assumes nothing. Each of its problems was either given to the solver, or can be cut further.
     */
    default Optional<ProblemCut> inLayers(
        Function<Subproblem, Optional<Supervisor>> solver, Monitor monitor) {
      return Optional.empty();
    }
  }
}
