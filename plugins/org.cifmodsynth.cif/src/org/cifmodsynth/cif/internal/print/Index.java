package org.cifmodsynth.cif.internal.print;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;

/** The automata of a model by name. The last one is kept for as long as memory allows. */
final class Index {
  private static volatile SoftReference<Index> last = new SoftReference<>(null);

  private final WeakReference<List<Automaton>> source;
  private final Map<Name, List<Location>> locations = new HashMap<>();

  private Index(List<Automaton> automata) {
    this.source = new WeakReference<>(automata);
    for (Automaton automaton : automata) {
      locations.put(automaton.name(), automaton.locations());
    }
  }

  static Index of(Model model) {
    Index index = last.get();
    if (index == null || !index.source.refersTo(model.automata())) {
      index = new Index(model.automata());
      last = new SoftReference<>(index);
    }
    return index;
  }

  String location(Expr.LocationRef reference) {
    List<Location> all = locations.get(reference.automaton());
    if (all == null) {
      throw new IllegalArgumentException("the model has no automaton " + reference.automaton());
    }
    return all.get(reference.location()).name();
  }
}
