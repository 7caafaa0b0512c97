package org.cifmodsynth.core;

import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.solve.BuiltinSolver;

/**
 * Solves partial problems. It may be called from several threads at once. Where that is cheap, a
 * {@link Synthesizer} checks each answer, and replaces a wrong one by that of the built-in engine,
 * with a warning.
 */
public interface Engine {
  /** Returns the engine that is part of cifmodsynth. */
  @SuppressWarnings("NotJavadoc")
  static Engine builtin() {
    /** The solver behind this interface, of which it knows nothing. */
    final class Builtin extends BuiltinSolver implements Engine {
      @Override
      public boolean knowsGoals() {
        return true;
      }
    }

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

  /**
   * Tells whether its supervisors also meet the reachability requirements of a problem's model. If
   * not, a {@link Synthesizer} gives a problem that has one to the built-in engine, with a warning.
   */
  default boolean knowsGoals() {
    return false;
  }

  /**
   * Tells whether a {@link Synthesizer} gives a problem on which it fails to the built-in engine,
   * with a warning. If not, its failure ends the synthesis.
   */
  default boolean fallsBackToBuiltin() {
    return false;
  }
}
