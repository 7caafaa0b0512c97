package org.cifmodsynth.core.internal.conflict;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cifmodsynth.core.internal.nearby.NearbySearch;
import org.cifmodsynth.core.internal.relax.RelaxedSynthesis;

/** Makes a conflict minimal by deletion. */
final class ConflictMinimizer {
  private ConflictMinimizer() {}

  /** Decides whether some requirements suffice. */
  interface Trial {
    /** Returns the partial problems that are losing with them, or nothing if that stays unknown. */
    Optional<List<RelaxedSynthesis.Solved>> losing(List<Integer> kept);
  }

  /** Drops what one window shows to be needless. More may be, in the whole model. */
  static ConflictSet minimizeNearby(
      NearbySearch nearby,
      int[] window,
      ConflictSet start,
      Predicate<RelaxedSynthesis.Solved> loses,
      BooleanSupplier stop) {
    ConflictSet found =
        minimize(
            start,
            kept ->
                Optional.of(
                    nearby
                        .test(window, Set.copyOf(kept)::contains, loses)
                        .map(NearbySearch.Proof::losing)
                        .orElse(List.of())),
            UnaryOperator.identity(),
            decided -> stop.getAsBoolean());
    return new ConflictSet(found.requirements(), found.losing(), false);
  }

  /**
   * Drops the last requirements first, in runs that double while it works and halve when it fails.
   *
   * @param narrow is a short cut to a subset that suffices
   * @param stop takes whether all tests so far were decided
   */
  static ConflictSet minimize(
      ConflictSet start, Trial trial, UnaryOperator<ConflictSet> narrow, Predicate<Boolean> stop) {
    ConflictSet found = narrow.apply(start);
    Set<Integer> needed = new HashSet<>();
    boolean decided = true;
    for (int run = Math.max(1, found.requirements().size() / 2); ; ) {
      List<Integer> open = found.requirements().stream().filter(r -> !needed.contains(r)).toList();
      if (open.isEmpty() || stop.test(decided)) {
        return new ConflictSet(found.requirements(), found.losing(), decided && open.isEmpty());
      }
      run = Math.min(run, open.size());
      Set<Integer> dropped = new HashSet<>(open.subList(open.size() - run, open.size()));
      List<Integer> kept = found.requirements().stream().filter(r -> !dropped.contains(r)).toList();
      Optional<List<RelaxedSynthesis.Solved>> losing = trial.losing(kept);
      if (losing.isPresent() && !losing.get().isEmpty()) {
        found = narrow.apply(new ConflictSet(kept, losing.get(), false));
        run *= 2;
      } else if (run > 1) {
        run /= 2;
      } else {
        needed.addAll(dropped);
        decided &= losing.isPresent();
      }
    }
  }
}
