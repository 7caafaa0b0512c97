package org.cifmodsynth.core.internal.reduce.layered;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.StateVariable;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks that go to synthesis (Theorem 6). A supervisor may have to keep a free block out
 * of a state where an uncontrollable event of a class would do harm. So such a block joins the
 * class, unless it cannot be steered, and with it come the blocks that read it.
 */
final class Correction {
  private final BlockAndClassVerdicts findings;
  private final Blocks blocks;
  private final Predicate<Action> harmless;
  private final BitSet taken = new BitSet();
  private final Ints todo = new Ints();

  /** For each free block that was put back, an uncontrollable action that reads it. */
  private final Map<Integer, Action> causes = new HashMap<>();

  /**
   * Starts from some blocks.
   *
   * @param harmless the uncontrollable actions to treat as controllable ones
   */
  Correction(BlockAndClassVerdicts findings, int[] start, Predicate<Action> harmless) {
    this.findings = findings;
    this.blocks = findings.blocks();
    this.harmless = harmless;
    for (int block : start) {
      take(block);
    }
    close();
  }

  /** Starts from the classes that need synthesis among some blocks, and assumes nothing. */
  static Correction of(BlockAndClassVerdicts findings, int[] among) {
    return new Correction(
        findings,
        Arrays.stream(among).filter(block -> findings.of(block).needsSynthesis()).toArray(),
        action -> false);
  }

  /** Takes one more block, and all that this brings with it. */
  void add(int block) {
    take(block);
    close();
  }

  /** Returns the blocks that go to synthesis. */
  BitSet taken() {
    return taken;
  }

  private void take(int block) {
    if (!taken.get(block)) {
      for (int member : findings.around(block)) {
        taken.set(member);
        todo.add(member);
      }
    }
  }

  private void close() {
    while (todo.size() > 0) {
      follow(todo.pop());
    }
  }

  private void follow(int block) {
    for (int reader : blocks.readers().successors(block)) {
      take(reader);
    }
    for (Action action : blocks.units().actions(block)) {
      for (int read : findings.steeredFor(action)) {
        if (!taken.get(read) && !harmless.test(action)) {
          causes.put(read, action);
          take(read);
        }
      }
    }
  }

  /** Returns why a block was put back, or null if it came for another reason. */
  @Nullable Supplier<Reason> reason(int block) {
    Action action = causes.get(block);
    if (action == null) {
      return null;
    }
    StateVariable first =
        blocks.units().problem().variables().get(blocks.units().variables().members(block)[0]);
    return () ->
        new Reason(
            Reason.Cause.CORRECTION,
            first.position(),
            "a supervisor may have to steer '"
                + first.name()
                + "', because uncontrollable event '"
                + action.name()
                + "' depends on it",
            List.of(
                new Diagnostic.Note(
                    action.position(), "'" + action.name() + "' is declared here")));
  }
}
