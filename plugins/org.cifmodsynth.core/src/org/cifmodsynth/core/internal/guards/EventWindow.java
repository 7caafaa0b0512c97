package org.cifmodsynth.core.internal.guards;

import java.util.List;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.formula.YesNoSets;
import org.jspecify.annotations.Nullable;

/**
 * A set as one event sees it: only on the levels near the event. What lies above them comes as a
 * cut. Work on what lies below is the same for many events, and stays in the cache. So the cost
 * follows the size of the window, and not that of the set.
 */
final class EventWindow {
  private final LevelBands bands;
  private final Bdd bdd;
  private final EventEffect effect;
  private final int[] touched;
  private final DiagramCuts cuts;
  private @Nullable Shortcut shortcut;

  /**
   * A way to skip the levels between two shares of an event.
   *
   * @param cuts of the set after the upper share, which other events have too
   * @param first the band from which these hold
   * @param top the first band of the lower share
   */
  record Shortcut(DiagramCuts cuts, int first, EventEffect lower, int top) {}

  EventWindow(LevelBands bands, Bdd bdd, EventEffect effect, DiagramCuts cuts) {
    this.bands = bands;
    this.bdd = bdd;
    this.effect = effect;
    this.cuts = cuts;
    touched = bands.of(effect.transitions(), effect.offered(), effect.written());
  }

  EventEffect effect() {
    return effect;
  }

  /** Returns the bands that the event reads or writes, ascending. */
  int[] touched() {
    return touched;
  }

  void take(Shortcut found) {
    shortcut = found;
  }

  /** Returns the first band that it has to look at. */
  int top() {
    return shortcut != null ? shortcut.top() : touched.length == 0 ? 0 : touched[0];
  }

  /** Tells whether the event is offered in a state of the set from which it does not stay there. */
  boolean leaves() {
    View view = view(0);
    for (DiagramCuts.Entry entry : view.entries) {
      int offered = view.share.offered();
      if (bdd.meets(entry.source(), bdd.minus(offered, view.share.into(bdd, entry.target())))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a margin takes in more than half of all levels. */
  boolean isWide(int margin) {
    return touched.length == 0
        || 4 * bands.levels(touched, margin).cardinality() > bands.start(bands.size());
  }

  /**
   * Returns where the event stays in the set and where it leaves it, on the bands within a margin
   * of those that it touches; null if these bands cannot tell.
   */
  @Nullable YesNoSets within(int margin) {
    View view = view(margin);
    return view.sides(
        0, view.entries.size(), bands.tailWithout(view.first, bands.levels(touched, margin)));
  }

  /** Returns the same on all bands. */
  YesNoSets whole() {
    return new View(0, cuts, effect).sides(cuts.at(0).get(0), Bdd.TRUE);
  }

  private View view(int margin) {
    if (shortcut != null && shortcut.top() - margin >= shortcut.first()) {
      return new View(shortcut.top() - margin, shortcut.cuts(), shortcut.lower());
    }
    return new View(touched.length == 0 ? 0 : Math.max(0, touched[0] - margin), cuts, effect);
  }

  /** A cut, with the share of the event that lies below it. */
  private final class View {
    final int first;
    final List<DiagramCuts.Entry> entries;
    final EventEffect share;

    View(int first, DiagramCuts from, EventEffect share) {
      this.first = first;
      this.entries = from.at(bands.start(first));
      this.share = share;
    }

    /** Joins the entries in pairs, and stops as soon as the sides meet. */
    @Nullable YesNoSets sides(int from, int to, int hidden) {
      if (from == to) {
        return new YesNoSets(Bdd.FALSE, Bdd.FALSE);
      } else if (to - from == 1) {
        YesNoSets one = sides(entries.get(from), hidden);
        return bdd.meets(one.yes(), one.no()) ? null : one;
      }
      YesNoSets left = sides(from, (from + to) >>> 1, hidden);
      YesNoSets right = left == null ? null : sides((from + to) >>> 1, to, hidden);
      if (left == null
          || right == null
          || bdd.meets(left.yes(), right.no())
          || bdd.meets(left.no(), right.yes())) {
        return null;
      }
      return new YesNoSets(bdd.or(left.yes(), right.yes()), bdd.or(left.no(), right.no()));
    }

    YesNoSets sides(DiagramCuts.Entry entry, int hidden) {
      int stays = share.into(bdd, entry.target());
      int leaves = bdd.minus(share.offered(), stays);
      return new YesNoSets(
          bdd.and(entry.label(), bdd.andExists(entry.source(), stays, hidden)),
          bdd.and(entry.label(), bdd.andExists(entry.source(), leaves, hidden)));
    }
  }
}
