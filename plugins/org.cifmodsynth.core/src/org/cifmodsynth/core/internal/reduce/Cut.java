package org.cifmodsynth.core.internal.reduce;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Name;

/**
 * A partial problem cut into smaller ones, on the assumption that some uncontrollable events do no
 * harm (Theorem 9). If one of these problems has no supervisor, the whole has none. If their
 * supervisors guard none of the events, they are together the supervisor of the whole.
 *
 * @param inner the smaller problems, in which the events are controllable
 * @param assumed the events
 * @param outer the rest, which then needs no synthesis
 */
public record Cut(List<Subproblem> inner, Set<Name> assumed, List<ProvedPart> outer) {
  /** Cuts one partial problem. */
  public interface Finder {
    /** Finds no cut. */
    Finder NONE = (harmful, monitor) -> Optional.empty();

    /** Returns a cut that assumes nothing of some events, if there is one. */
    Optional<Cut> find(Set<Name> harmful, Monitor monitor);
  }
}
