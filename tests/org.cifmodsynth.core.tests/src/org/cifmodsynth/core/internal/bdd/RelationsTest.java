package org.cifmodsynth.core.internal.bdd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.javabdd.BDD;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cifmodsynth.core.internal.bdd.Twin.Event;

class RelationsTest {
  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void imagesAgreeWithTheRelationalProduct(@ForAll long seed) {
    Twin twin = new Twin(seed, 7);
    Relations relations = twin.relations;
    List<BDD> sets =
        List.of(
            twin.factory.zero(), twin.factory.one(), twin.state(), twin.states(), twin.states());
    for (Event event : twin.events()) {
      int relation = twin.ours(event);
      for (BDD set : sets) {
        int ours = twin.ours(set);
        BDD after = twin.image(set, event);
        BDD before = twin.preimage(set, event);
        twin.assertIs(after, relations.image(ours, relation), "image");
        twin.assertIs(before, relations.image(ours, relations.reverse(relation)), "reverse");
        for (BDD other : sets) {
          twin.assertIs(
              before.and(other), relations.preimage(ours, relation, twin.ours(other)), "preimage");
          assertEquals(
              !after.and(other).isZero(),
              relations.connects(ours, relation, twin.ours(other)),
              "connects");
        }
      }
    }
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void equalRelationsAreOneNode(@ForAll long seed) {
    Twin twin = new Twin(seed, 8);
    for (Event event : twin.events()) {
      int relation = twin.ours(event);
      assertEquals(relation, twin.relations.reverse(twin.relations.reverse(relation)));
      assertEquals(relation, twin.ours(writingMore(twin, event)));
    }
    BitSet nothing = new BitSet();
    assertEquals(
        Relations.IDENTITY, twin.ours(writingMore(twin, new Event(twin.factory.one(), nothing))));
    assertEquals(
        Relations.EMPTY, twin.ours(writingMore(twin, new Event(twin.factory.zero(), nothing))));
  }

  @Property(seed = "3", tries = 200, shrinking = ShrinkingMode.OFF)
  void aUnionHasTheTransitionsOfEither(@ForAll long seed) {
    Twin twin = new Twin(seed, 6);
    Event a = twin.event(twin.currentLevels());
    Event b = twin.event(twin.currentLevels());
    int union = twin.relations.union(twin.ours(a), twin.ours(b));
    for (BDD set : List.of(twin.state(), twin.state(), twin.states())) {
      twin.assertIs(
          twin.image(set, a).or(twin.image(set, b)),
          twin.relations.image(twin.ours(set), union),
          "image");
    }
  }

  /** Spells out for some more bits that they keep their value. */
  private static Event writingMore(Twin twin, Event event) {
    BitSet more = twin.some(twin.currentLevels(), 0.5);
    more.andNot(event.written());
    BDD transitions = event.transitions().id();
    more.stream()
        .forEach(
            level ->
                transitions.andWith(
                    twin.factory.ithVar(level).biimpWith(twin.factory.ithVar(level + 1))));
    more.or(event.written());
    return new Event(transitions, more);
  }
}
