package org.cifmodsynth.core.generator;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A kind of generated model. Each model has its family's features and a random few of the others.
 * With all features at once, nearly every supervisor would be empty.
 */
public enum Family {
  /** Only what the paper allows. Most of these satisfy RCNMS. */
  RCNMS(0.5, 6),
  /** The same with cycles, which often block. */
  RCNMS_CYCLIC(0.4, 6, Feature.CYCLES, Feature.SELF_LOOPS),
  /** Mostly free blocks in layers. */
  LAYERS(0.13, 6),
  /** Plants that leave their first location for good. */
  START_UP(0.12, 5, Feature.START_UP),
  /** Plants that can end in more than one way, so that often only their class can tell. */
  ENDINGS(0.1, 4, Feature.START_UP, Feature.TRAPS),
  /** Trouble in two places that have only a low block in common. */
  BRANCHES(0.12, 6, Feature.BRANCHES, Feature.TRAPS),
  /** Hazards that a supervisor can avoid only by steering a lower block. */
  CORRECTION(0.12, 5, Feature.STEERED_HAZARD),
  /** Values that flow from one block into another. */
  DATA(0.18, 4, Feature.VARIABLES, Feature.FOREIGN_UPDATES),
  /** Few automata with many features. */
  DENSE(0.33, 3);

  final int maxPlants;
  private final double share;
  private final List<Feature> always;

  Family(double share, int maxPlants, Feature... always) {
    this.share = share;
    this.maxPlants = maxPlants;
    this.always = List.of(always);
  }

  Set<Feature> features(Dice dice) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(always);
    for (Feature feature :
        this == RCNMS || this == RCNMS_CYCLIC
            ? EnumSet.range(Feature.CYCLES, Feature.NAME_CLASHES)
            : EnumSet.allOf(Feature.class)) {
      if (dice.chance(share)) {
        features.add(feature);
      }
    }
    return features;
  }
}
