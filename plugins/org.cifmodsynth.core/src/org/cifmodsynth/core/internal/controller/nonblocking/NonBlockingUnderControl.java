package org.cifmodsynth.core.internal.controller.nonblocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.ControllerCheck.Answer;
import org.cifmodsynth.core.ControllerCheck.Holds;
import org.cifmodsynth.core.internal.controller.finding.PartialState;
import org.cifmodsynth.core.internal.controller.response.LoopSearch;
import org.cifmodsynth.core.internal.controller.system.CheckBudget;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Decides non-blocking under control. Parts of the model that share nothing are decided apart, and
 * each by the cheapest means that does: faults are sought in small sets of blocks, a proof is
 * sought by a {@link NonBlockingProof}, and only then is the part explored whole.
 */
public final class NonBlockingUnderControl {
  /** How many layers below a block a fault of its own is sought. */
  private static final int DEPTH = 3;

  /** Once the verdict is known, the search for more faults ends when so many were too costly. */
  private static final int PATIENCE = 8;

  private final ExploredSystem explored;
  private final Blocks blocks;
  private final CheckBudget allowance;
  private final BlockingFindings findings;
  private final SensorBlocks sensors;

  /** The blocks with controllable events that are not proved to come to rest. */
  private final BitSet restless = new BitSet();

  private int givenUp;

  private NonBlockingUnderControl(ExploredSystem explored) {
    this.explored = explored;
    blocks = explored.system().cones().blocks();
    allowance = explored.system().newAllowance();
    findings = new BlockingFindings(explored);
    sensors = new SensorBlocks(explored);
  }

  /** Takes the search for loops of controllable events. */
  public static Answer of(ExploredSystem explored, LoopSearch loops) {
    return new NonBlockingUnderControl(explored).decide(loops);
  }

  private Answer decide(LoopSearch loops) {
    findLivelocks(loops);
    BitSet all = new BitSet();
    all.set(0, blocks.size());
    Partition parts = blocks.reads().weakComponents(all);
    boolean proved = true;
    for (int part = 0; part < parts.size(); part++) {
      explored.system().budget().announce("looking for blocking", part, parts.size());
      proved &= prove(sensors.withoutSilent(parts.members(part)));
    }
    if (findings.any()) {
      return findings.answer();
    }
    return Answer.of(proved ? Holds.YES : Holds.UNDECIDED);
  }

  private void findLivelocks(LoopSearch loops) {
    EventGraph graph = loops.graph();
    Livelocks livelocks = new Livelocks(explored, graph, findings);
    CheckBudget own = explored.system().newAllowance();
    List<int[]> open = new ArrayList<>();
    for (int[] group : graph.groups(graph.all())) {
      if (Arrays.stream(group).anyMatch(loops::suspect)
          && !own.share(16, () -> livelocks.trappedFrom(group, loops.loopStates(group)))
              .orElse(false)) {
        open.add(group);
      }
    }
    for (int[] group : open) {
      if (own.ask(!findings.any(), () -> livelocks.trapped(group)).orElse(true)) {
        restless.set(explored.system().cones().holding(graph.variables().members(group))[0]);
      }
    }
  }

  /** Tells whether a part is proved not to block. Adds its faults to the findings. */
  private boolean prove(int[] part) {
    if (part.length == 0) {
      return true;
    }
    for (int block : part) {
      if (!findings.affects(block)) {
        note(allowance.cheap(() -> examine(new int[] {block})), block);
      }
    }
    if (sound(part)
        && !explored.system().whole()
        && Arrays.stream(part).noneMatch(restless::get)
        && allowance
            .ask(!findings.any(), () -> NonBlockingProof.proves(explored, sensors, part))
            .orElse(false)) {
      return true;
    }
    for (int block : part) {
      lookBelow(block, part.length);
    }
    if (!sound(part)) {
      return false;
    }
    Optional<Outcome> outcome = allowance.ask(!findings.any(), () -> examine(part));
    note(outcome, part[part.length - 1]);
    return outcome.isPresent() && sound(part);
  }

  private boolean sound(int[] part) {
    return Arrays.stream(part).noneMatch(findings::affects);
  }

  /** Seeks a fault in a block together with more and more of what it reads, short of its part. */
  private void lookBelow(int block, int partSize) {
    int[] members = {block};
    for (int depth = 0; depth <= DEPTH && members.length < partSize; depth++) {
      if (findings.affects(block) || (findings.any() && givenUp >= PATIENCE)) {
        return;
      }
      int[] tried = members;
      Optional<Outcome> outcome = allowance.share(findings.any() ? 64 : 16, () -> examine(tried));
      note(outcome, block);
      givenUp += outcome.isEmpty() ? 1 : 0;
      Ints grown = new Ints();
      grown.addAll(members);
      for (int member : members) {
        grown.addAll(blocks.reads().successors(member));
      }
      members = sensors.withoutSilent(grown.toSet());
      if (outcome.isEmpty() || members.length == tried.length) {
        return;
      }
    }
  }

  private record Outcome(ControlledBlocks blocks, Optional<PartialState> blocked) {}

  private Outcome examine(int[] members) {
    ControlledBlocks behaviour = new ControlledBlocks(explored, members);
    return new Outcome(behaviour, findings.reachableIn(behaviour));
  }

  private void note(Optional<Outcome> outcome, int block) {
    if (outcome.isPresent() && outcome.get().blocked().isPresent()) {
      findings.add(outcome.get().blocks(), outcome.get().blocked().get(), block);
    }
  }
}
