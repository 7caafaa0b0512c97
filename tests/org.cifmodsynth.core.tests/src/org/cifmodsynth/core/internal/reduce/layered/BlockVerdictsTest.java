package org.cifmodsynth.core.internal.reduce.layered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.budget.WorkLimits;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule by itself. In a whole run, a later rule can make up for what an earlier one missed. */
class BlockVerdictsTest {
  private static final long ENOUGH = 1_000_000;

  private Blocks blocks;
  private Environment environment;

  private BlockVerdict[] sweep(String name, long budget) {
    ControlProblem problem =
        Lowering.lower(Cif.read(Path.of("models", name + ".cif")).model(), Monitor.NONE);
    blocks = Blocks.of(problem);
    environment = new Environment(problem);
    return new BlockSweep(blocks, environment, new DecisionBudget(budget, false)).run(Monitor.NONE);
  }

  private String classes(BlockVerdict[] ofBlocks, long budget) {
    WorkLimits limits = new WorkLimits(budget, 1, Monitor.NONE);
    return statuses(
        BlockClasses.of(
                blocks,
                IntStream.range(0, ofBlocks.length).toArray(),
                ofBlocks,
                environment,
                new DecisionBudget(budget, false),
                limits)
            .findings());
  }

  private static String statuses(List<BlockVerdict> findings) {
    return findings.stream().map(found -> found.status().name()).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "free/no-marked-state, 1000000, FAULTY, FAULTY",
    "free/reads-a-block-that-is-not-free, 1000000, FAULTY OPEN, FAULTY",
    "free/reads-a-block-that-is-not-free, 0, UNDECIDED OPEN, UNDECIDED",
    "settling/start-up, 1000000, SETTLED SETTLED, SETTLED",
    "settling/reads-the-start-up, 1000000, SETTLED OPEN, FAULTY"
  })
  void ofBlocksAndClasses(String name, long budget, String ofBlocks, String ofClasses) {
    BlockVerdict[] findings = sweep(name, budget);
    assertEquals(ofBlocks, statuses(List.of(findings)));
    assertEquals(ofClasses, classes(findings, budget));
  }

  @ParameterizedTest
  @CsvSource({"settling/two-ends-unread, VERIFIED", "free/no-marked-state, FAULTY"})
  void anOpenBlockThatIsAloneInItsClassIsStillDecided(String name, String status) {
    sweep(name, ENOUGH);
    assertEquals(status, classes(new BlockVerdict[] {BlockVerdict.OPEN}, ENOUGH));
  }

  @Test
  void aBlockThatCannotStartIsNotStronglyConnected() {
    sweep("free/no-initial-state", ENOUGH);
    SymbolicPart part =
        new SymbolicPart(blocks.units().part(0), environment, new Work(Monitor.NONE));
    assertFalse(new Behaviour(part, environment).stronglyConnected());
  }

  @Test
  void aBlockThatSettlesHasACountOnlyIfAllThatItReadsIsFree() {
    BlockVerdict[] findings = sweep("settling/start-up", ENOUGH);
    assertEquals(BigInteger.valueOf(3), findings[0].proved().states());
    assertNull(findings[1].proved().states());
  }
}
