package org.cifmodsynth.core.internal.controller.response;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.ControllerCheck.Bound;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.controller.system.CheckBudget;
import org.cifmodsynth.core.internal.controller.system.CheckedSystem;
import org.cifmodsynth.core.internal.controller.system.EventGraph;
import org.cifmodsynth.core.internal.controller.system.ExploredSystem;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.reduce.layered.Blocks;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.StateSet;
import org.cifmodsynth.core.internal.util.Ints;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Lowers the safe bound to the length of the longest run, where that is cheap (Theorem C2).
 *
 * <p>A <i>chain</i> is a weakly connected set of movers. Chains run side by side, so the longest
 * run from a state is the sum of theirs. A <i>cluster</i> has the chains that depend on the same
 * blocks. Clusters reach their states independently, so their longest runs add up.
 */
final class ExactBound {
  /**
   * The diagrams must count how many movers are due. Beyond this many they either stay small or
   * grow past any budget, so such a cluster gets little.
   */
  private static final int FEW_MOVERS = 16;

  private final ExploredSystem explored;
  private final CheckedSystem system;
  private final LoopSearch search;
  private final EventGraph graph;
  private final CheckBudget allowance;
  private final Partition chains;

  /** The lowest bound that is proved so far for the cluster at hand. */
  private BigInteger proved = BigInteger.ZERO;

  ExactBound(ExploredSystem explored, LoopSearch search) {
    this.explored = explored;
    this.search = search;
    system = explored.system();
    graph = search.graph();
    allowance = system.newAllowance();
    BitSet all = new BitSet();
    all.set(0, graph.size());
    chains = graph.reads().weakComponents(all);
  }

  /** Returns the bound, for a search that found all runs to end. */
  Bound bound() {
    Partition clusters = clusters();
    BigInteger sum = BigInteger.ZERO;
    boolean exact = true;
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      int[] members = clusters.members(cluster);
      int[] movers = chains.members(members);
      int parts = movers.length <= FEW_MOVERS ? 8 : 160;
      proved = search.safeBound(movers);
      exact &= proved.signum() == 0 || allowance.share(parts, () -> lower(members)).isPresent();
      sum = sum.add(proved);
    }
    return new Bound(sum, exact);
  }

  private Partition clusters() {
    Blocks blocks = system.cones().blocks();
    int count = chains.size();
    Partition.Builder together = new Partition.Builder(count + blocks.size());
    for (int block = 0; block < blocks.size(); block++) {
      for (int lower : blocks.reads().successors(block)) {
        if (!explored.reachable().steerable(lower)) {
          together.merge(count + block, count + lower);
        }
      }
    }
    for (int chain = 0; chain < count; chain++) {
      for (Action action : graph.actions(chains.members(chain))) {
        for (int block : system.cones().holding(action.touches())) {
          together.merge(chain, count + block);
        }
      }
    }
    Partition all = together.build();
    int[] clusterOf = new int[count];
    int clusters = 0;
    for (int chain = 0; chain < count; chain++) {
      clusterOf[chain] = all.groupOf(chain);
      clusters = Math.max(clusters, clusterOf[chain] + 1);
    }
    return new Partition(clusterOf, clusters);
  }

  /** Lowers {@link #proved} one by one, until a reachable state has a run that long. */
  private boolean lower(int[] cluster) {
    Environment possible = explored.reachable().possible();
    List<RunLengths> lengths = new ArrayList<>();
    int sum = 0;
    for (int chain : cluster) {
      List<Action> events = graph.actions(chains.members(chain));
      lengths.add(RunLengths.of(system.encode(events, List.of(), possible)));
      sum += lengths.get(lengths.size() - 1).longest();
    }
    proved = proved.min(BigInteger.valueOf(sum));
    Encoding encoding = lengths.get(0).encoded().encoding();
    if (cluster.length > 1) {
      encoding = system.encodeRead(graph.actions(chains.members(cluster)), possible);
      lengths = withoutPrivateBlocks(lengths);
    }
    Shortfalls shortfalls = new Shortfalls(encoding, lengths);
    for (int length = sum; length > 0; length--) {
      if (explored.reachable().meet(encoding, shortfalls.next())) {
        return true;
      }
      proved = proved.min(BigInteger.valueOf(length - 1));
    }
    return true;
  }

  /** Lets each chain have the best state of a steerable block that no other one depends on. */
  private List<RunLengths> withoutPrivateBlocks(List<RunLengths> cluster) {
    Map<Integer, Integer> users = new HashMap<>();
    for (RunLengths chain : cluster) {
      for (int block : system.cones().holding(chain.encoded().encoding().variables())) {
        users.merge(block, 1, Integer::sum);
      }
    }
    List<RunLengths> reduced = new ArrayList<>();
    for (RunLengths chain : cluster) {
      Ints own = new Ints();
      for (int variable : chain.encoded().encoding().variables()) {
        int block = system.cones().holding(variable)[0];
        if (explored.reachable().steerable(block) && users.getOrDefault(block, 0) == 1) {
          own.add(variable);
        }
      }
      reduced.add(chain.forSomeValueOf(own.toArray()));
    }
    return reduced;
  }

  /** Yields the states whose runs fall short of the sum of the longest by at most 0, 1, 2... */
  private static final class Shortfalls {
    private final Encoding encoding;
    private final List<RunLengths> chains;

    /** By chain and shortfall, the states where the chain falls short by at most that. */
    private final Ints[] own;

    /** Likewise for that chain and the later ones together. */
    private final Ints[] together;

    Shortfalls(Encoding encoding, List<RunLengths> chains) {
      this.encoding = encoding;
      this.chains = chains;
      own = Ints.lists(chains.size());
      together = Ints.lists(chains.size());
    }

    int next() {
      Bdd bdd = encoding.bdd();
      int shortfall = together[0].size();
      int states = Bdd.TRUE;
      for (int chain = chains.size() - 1; chain >= 0; chain--) {
        RunLengths lengths = chains.get(chain);
        if (shortfall <= lengths.longest()) {
          int set = lengths.atLeast()[lengths.longest() - shortfall];
          own[chain].add(StateSet.copy(lengths.encoded().encoding(), set, v -> v, encoding));
        }
        if (chain == chains.size() - 1) {
          states = own[chain].get(own[chain].size() - 1);
        } else {
          states = Bdd.FALSE;
          for (int part = 0; part < own[chain].size(); part++) {
            int rest = together[chain + 1].get(shortfall - part);
            states = bdd.or(states, bdd.and(own[chain].get(part), rest));
          }
        }
        together[chain].add(states);
      }
      return states;
    }
  }
}
