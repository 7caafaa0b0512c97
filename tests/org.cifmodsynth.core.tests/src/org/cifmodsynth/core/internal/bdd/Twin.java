package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDFactory;
import com.github.javabdd.BDDPairing;
import com.github.javabdd.BDDVarSet;
import com.github.javabdd.JFactory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.core.internal.budget.Work;

/**
 * Our kernel beside JavaBDD, with the same levels. Random inputs and expected results are made by
 * JavaBDD alone, and copied across node by node.
 */
final class Twin {
  final SplittableRandom random;
  final int bits;
  final Bdd bdd = new Bdd(new Work(Monitor.NONE));
  final Relations relations = new Relations(bdd);
  final BDDFactory factory = JFactory.init(10_000, 500);

  /** Transitions over current levels, and the next levels of what they write. */
  record Event(BDD transitions, BitSet written) {}

  /** Draws the number of state bits, so that the smallest cases occur too. */
  Twin(long seed, int maxBits) {
    this(seed, 1, maxBits);
  }

  Twin(long seed, int minBits, int maxBits) {
    random = new SplittableRandom(seed);
    bits = Math.max(random.nextInt(minBits, maxBits + 1), random.nextInt(minBits, maxBits + 1));
    try {
      // JavaBDD prints each collection and each resize, unless it has some method to call.
      factory.registerGCCallback(this, Object.class.getMethod("hashCode"));
      factory.registerResizeCallback(this, Object.class.getMethod("hashCode"));
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
    factory.setVarNum(2 * bits);
  }

  BitSet allLevels() {
    BitSet levels = new BitSet();
    levels.set(0, 2 * bits);
    return levels;
  }

  BitSet currentLevels() {
    BitSet levels = new BitSet();
    for (int bit = 0; bit < bits; bit++) {
      levels.set(2 * bit);
    }
    return levels;
  }

  /** Picks each level with the given chance. */
  BitSet some(BitSet levels, double chance) {
    BitSet chosen = new BitSet();
    levels.stream().filter(level -> random.nextDouble() < chance).forEach(chosen::set);
    return chosen;
  }

  /** Returns a random set over some levels; now and then a constant or a literal. */
  BDD set(BitSet levels) {
    return formula(levels.stream().toArray(), random.nextInt(6));
  }

  BDD states() {
    return set(currentLevels());
  }

  BDD state() {
    BDD state = factory.one();
    for (int bit = 0; bit < bits; bit++) {
      state.andWith(literal(2 * bit));
    }
    return state;
  }

  BDD literal(int level) {
    return random.nextBoolean() ? factory.ithVar(level) : factory.nithVar(level);
  }

  private BDD formula(int[] levels, int depth) {
    if (levels.length == 0 || (depth == 0 && random.nextInt(12) == 0)) {
      return random.nextBoolean() ? factory.one() : factory.zero();
    }
    if (depth == 0) {
      return literal(levels[random.nextInt(levels.length)]);
    }
    BDD left = formula(levels, depth - 1);
    BDD right = formula(levels, depth - 1);
    return switch (random.nextInt(5)) {
      case 0, 1 -> left.andWith(right);
      case 2, 3 -> left.orWith(right);
      default -> left.xorWith(right);
    };
  }

  /** Returns a guarded assignment, or less often any relation at all. */
  Event event(BitSet levels) {
    BitSet written = some(levels, 1.5 / levels.cardinality());
    BitSet read = some(levels, 2.0 / levels.cardinality());
    read.or(written);
    if (random.nextInt(4) == 0) {
      written.stream().forEach(level -> read.set(level + 1));
      return new Event(set(read), written);
    }
    BDD transitions = set(read);
    written.stream()
        .forEach(level -> transitions.andWith(factory.ithVar(level + 1).biimpWith(set(read))));
    return new Event(transitions, written);
  }

  List<Event> events() {
    List<Event> events = new ArrayList<>();
    for (int count = random.nextInt(3 * bits + 1); count > 0; count--) {
      events.add(event(currentLevels()));
    }
    return events;
  }

  BDDVarSet variables(BitSet levels) {
    return factory.makeSet(levels.stream().toArray());
  }

  /** Moves each of some current levels, or their next ones, to its partner. */
  BDD rename(BDD set, BitSet current, boolean toNext) {
    BDDPairing pairing = factory.makePair();
    current.stream()
        .forEach(level -> pairing.set(toNext ? level : level + 1, toNext ? level + 1 : level));
    return set.replace(pairing);
  }

  BDD image(BDD set, Event event) {
    return rename(
        set.relprod(event.transitions(), variables(event.written())), event.written(), false);
  }

  BDD preimage(BDD set, Event event) {
    int[] next = event.written().stream().map(level -> level + 1).toArray();
    return rename(set, event.written(), true).relprod(event.transitions(), factory.makeSet(next));
  }

  /** The plain fixpoint: takes every event in turn until nothing is added. */
  BDD closure(BDD start, List<Event> events, BDD within, boolean forward) {
    BDD reached = start.and(within);
    BDD before;
    do {
      before = reached;
      for (Event event : events) {
        reached =
            reached.or((forward ? image(reached, event) : preimage(reached, event)).and(within));
      }
    } while (!reached.equals(before));
    return reached;
  }

  int ours(Event event) {
    return relations.of(ours(event.transitions()), bdd.cube(event.written()));
  }

  int[] ours(List<Event> events, boolean forward) {
    return events.stream()
        .mapToInt(event -> forward ? ours(event) : relations.reverse(ours(event)))
        .toArray();
  }

  int ours(BDD set) {
    return ours(set, new HashMap<>());
  }

  private int ours(BDD set, Map<BDD, Integer> known) {
    if (set.isZero() || set.isOne()) {
      return set.isOne() ? Bdd.TRUE : Bdd.FALSE;
    }
    Integer node = known.get(set);
    if (node == null) {
      node = bdd.node(set.level(), ours(set.low(), known), ours(set.high(), known));
      known.put(set, node);
    }
    return node;
  }

  BDD theirs(int set) {
    return theirs(set, new HashMap<>());
  }

  private BDD theirs(int set, Map<Integer, BDD> known) {
    if (set <= Bdd.TRUE) {
      return set == Bdd.TRUE ? factory.one() : factory.zero();
    }
    BDD node = known.get(set);
    if (node == null) {
      node =
          factory
              .ithVar(bdd.level(set))
              .ite(theirs(bdd.high(set), known), theirs(bdd.low(set), known));
      known.put(set, node);
    }
    return node;
  }

  /** Checks that a diagram is the expected set, and the only node that stands for it. */
  void assertIs(BDD expected, int actual, String what) {
    assertEquals(expected, theirs(actual), what);
    assertEquals(ours(expected), actual, what + " is not canonical");
  }
}
