package org.cifmodsynth.core.generator;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;

/**
 * Writes control problems that synthesis accepts and that are small enough for the oracle. A seed
 * gives the same text on every run.
 */
public final class ModelGenerator {
  private final Family family;
  private final Dice dice;
  private final Draft draft;
  private final Plants plants;
  private final Couplings couplings;
  private final Invariants invariants;

  private ModelGenerator(Family family, long seed) {
    this.family = family;
    dice = new Dice(seed);
    draft = new Draft(dice, family.features(dice));
    Expressions expressions = new Expressions(draft);
    plants = new Plants(draft, expressions);
    couplings = new Couplings(draft, expressions);
    invariants = new Invariants(draft, expressions);
  }

  /** Returns the family of a seed's model. Consecutive seeds take the families in turn. */
  public static Family family(long seed) {
    return Family.values()[Math.floorMod(seed, Family.values().length)];
  }

  /** Returns the text of a seed's model. */
  public static String text(long seed) {
    return new ModelGenerator(family(seed), seed).write();
  }

  /** Returns a seed's model. */
  public static Model model(long seed) {
    return Cif.parse(text(seed), "seed" + seed + ".cif", ReadOptions.DEFAULT).model();
  }

  /** Returns the text of a seed's model, with reachability requirements. */
  public static String textWithGoals(long seed) {
    ModelGenerator generator = new ModelGenerator(family(seed), seed);
    String model = generator.write();
    return new Goals(generator.draft).text() + model;
  }

  /** Returns a seed's model, with reachability requirements. */
  public static Model modelWithGoals(long seed) {
    return Cif.parse(textWithGoals(seed), "goals" + seed + ".cif", ReadOptions.DEFAULT).model();
  }

  private String write() {
    boolean hazard = draft.has(Feature.STEERED_HAZARD);
    if (hazard) {
      draft.grow(3);
    }
    plants.declare(dice.between(2, family.maxPlants));
    connectPlants();
    for (Part part : draft.parts) {
      if (!part.plant) {
        fillRequirement(part);
      } else if (draft.use(Feature.SHARED_EVENTS, 0.35)) {
        couplings.share(part, dice.of(draft.events), 0.6);
      }
      if (draft.use(Feature.ALPHABETS, 0.3)) {
        couplings.declareAlphabet(part);
      }
    }
    for (int i = 0; i < 2 && draft.use(Feature.CHANNELS, i == 0 ? 1 : 0.25); i++) {
      couplings.addChannel(i);
    }
    if (hazard) {
      addHazard();
    }
    invariants.add();
    return draft.text();
  }

  private void connectPlants() {
    List<Part> all = draft.plants();
    for (int i = 0; i < all.size(); i++) {
      Part part = all.get(i);
      if (i + 1 < all.size() && draft.use(Feature.COUPLED_PAIRS, 0.4)) {
        Part follower = all.get(++i);
        couplings.follow(part, follower);
        plants.mark(part, part.places.get(0));
        plants.mark(follower, follower.places.get(0));
      } else {
        plants.connect(part);
      }
    }
  }

  private void fillRequirement(Part part) {
    List<Part.Signal> controllable =
        draft.events.stream().filter(Part.Signal::controllable).toList();
    for (int i = 0; i <= part.places.size(); i++) {
      boolean any = controllable.isEmpty() || dice.chance(0.3);
      couplings.share(part, dice.of(any ? draft.events : controllable), 0.6);
    }
    if (dice.chance(0.15)) {
      Part.Signal own = part.addEvent(dice.chance(0.7));
      couplings.share(part, own, 0.6);
      draft.events.add(own);
    }
    plants.mark(part, part.places.get(0));
  }

  private void addHazard() {
    List<Part> chain = new ArrayList<>(draft.plants());
    int length = dice.chance(0.6) ? 3 : 2;
    while (chain.size() > length) {
      chain.remove(dice.below(chain.size()));
    }
    Part relay = chain.size() == 3 ? chain.get(1) : null;
    couplings.addSteeredHazard(chain.get(0), relay, chain.get(chain.size() - 1));
  }
}
