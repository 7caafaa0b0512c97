package org.cifmodsynth.core;

import java.util.List;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;

/**
 * A part of a model that needs a supervisor of its own. The reductions give these; an engine also
 * takes one that a caller has made.
 */
public interface PartialProblem {
  /** Returns the automata whose location or variables it has, in model order. */
  List<Name> automata();

  /** Returns its size in vertices of the reduction's dependency graph. */
  int vertices();

  /** Returns why it goes to synthesis; never empty. */
  List<Reason> reasons();

  /**
   * Builds it as a model that {@code cifdatasynth} accepts, with what it reads from the rest
   * resolved. Events, automata and variables keep their names.
   */
  Model model();
}
