package org.cifmodsynth.core;

import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.solve.BuiltinSolver;

/** Solves partial problems. It may be called from several threads at once. */
public interface Engine {
  /** Returns the engine that is part of cifmodsynth. */
  @SuppressWarnings("NotJavadoc")
  static Engine builtin() {
    /** The solver behind this interface, of which it knows nothing. */
    final class Builtin extends BuiltinSolver implements Engine {}

    return new Builtin();
  }

  /** Returns the name by which output refers to it, such as {@code builtin}. */
  String name();

  /**
   * Returns the maximally permissive safe, controllable and nonblocking supervisor, or nothing if
   * none exists.
   *
   * @throws ModelException if the engine fails
   */
  Optional<Supervisor> solve(PartialProblem problem, Monitor monitor);
}
