package org.cifmodsynth.cif.internal.print;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;

/**
 * The names of a model's locations. Printing one expression must not cost a pass over the model, so
 * those of the models printed last are remembered, without keeping these models alive.
 */
final class LocationNames {
  private static final int REMEMBERED = 16;

  /** The one used last comes first. */
  private static final List<LocationNames> RECENT = new ArrayList<>();

  private final WeakReference<List<Automaton>> source;
  private final Map<Name, String[]> locations = new HashMap<>();

  private LocationNames(List<Automaton> automata) {
    this.source = new WeakReference<>(automata);
    for (Automaton automaton : automata) {
      String[] names = new String[automaton.locations().size()];
      for (int i = 0; i < names.length; i++) {
        names[i] = automaton.locations().get(i).name();
      }
      locations.put(automaton.name(), names);
    }
  }

  static synchronized LocationNames of(Model model) {
    LocationNames found = null;
    for (int i = RECENT.size() - 1; i >= 0; i--) {
      if (RECENT.get(i).source.refersTo(model.automata())) {
        found = RECENT.remove(i);
      } else if (i == REMEMBERED - 1 || RECENT.get(i).source.refersTo(null)) {
        RECENT.remove(i);
      }
    }
    LocationNames index = found == null ? new LocationNames(model.automata()) : found;
    RECENT.add(0, index);
    return index;
  }

  String location(Expr.LocationRef reference) {
    String[] all = locations.get(reference.automaton());
    if (all == null) {
      throw new IllegalArgumentException("the model has no automaton " + reference.automaton());
    }
    return all[reference.location()];
  }
}
