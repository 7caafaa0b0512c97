package org.cifmodsynth.benchmarks.kernels;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDPairing;
import com.github.javabdd.BDDVarSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The usual way to use JavaBDD: one relation for each event, and its relational product. Events are
 * taken from the bottom of the order up, each until it adds nothing, and each sees what the one
 * before it added.
 */
final class Chaining implements Closure {
  private record Move(BDD transitions, BDDVarSet written) {}

  private final JavaBddDiagrams diagrams;
  private final BDDPairing toCurrent;
  private final List<Move> moves;

  private Chaining(JavaBddDiagrams diagrams, BDDPairing toCurrent, List<Move> moves) {
    this.diagrams = diagrams;
    this.toCurrent = toCurrent;
    this.moves = moves;
  }

  static Closure.Factory on(JavaBddDiagrams diagrams) {
    BDDPairing toCurrent = diagrams.factory().makePair();
    for (int level = 0; level < diagrams.factory().varNum(); level += 2) {
      toCurrent.set(level + 1, level);
    }
    // A cache is made at its first use, which is not to be timed.
    BDD first = diagrams.factory().ithVar(0);
    first.relprod(diagrams.factory().ithVar(1), first.toVarSet()).replace(toCurrent);
    return (events, reversed, copier) ->
        new Chaining(diagrams, toCurrent, moves(diagrams, events, reversed, copier));
  }

  private static List<Move> moves(
      JavaBddDiagrams diagrams, List<Problem.Event> events, boolean reversed, Copier copier) {
    List<int[]> pairs = new ArrayList<>();
    for (Problem.Event event : events) {
      int transitions = copier.copy(reversed ? event.backward() : event.forward());
      pairs.add(new int[] {transitions, copier.copy(event.written())});
    }
    pairs.sort(Comparator.comparingInt(pair -> -diagrams.level(pair[0])));
    List<Move> moves = new ArrayList<>();
    for (int[] pair : pairs) {
      moves.add(new Move(diagrams.object(pair[0]), diagrams.object(pair[1]).toVarSet()));
    }
    return moves;
  }

  @Override
  public int close(int set, int within) {
    BDD room = diagrams.object(within);
    BDD reached = diagrams.object(set).and(room);
    for (int i = 0, unchanged = 0; unchanged < moves.size(); ) {
      Move move = moves.get(i);
      BDD more = reached.relprod(move.transitions(), move.written()).replaceWith(toCurrent);
      more.andWith(room.id()).orWith(reached.id());
      if (more.equals(reached)) {
        unchanged++;
        i = (i + 1) % moves.size();
      } else {
        unchanged = 0;
      }
      reached.free();
      reached = more;
    }
    return diagrams.number(reached);
  }
}
