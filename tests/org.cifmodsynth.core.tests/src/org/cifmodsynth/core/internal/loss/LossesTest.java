package org.cifmodsynth.core.internal.loss;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.internal.budget.ExplanationLimits;
import org.cifmodsynth.core.internal.explain.Setups;
import org.cifmodsynth.core.internal.relax.Dropping;
import org.cifmodsynth.core.oracle.Oracle;
import org.cifmodsynth.core.oracle.StateSpace;
import org.junit.jupiter.api.Test;

/** Holds lost behaviour against the oracle. */
class LossesTest {
  @Test
  void lossesAndTheirCausesAreExact() {
    Setups.forSeeds(150, model -> check(model, ExplanationLimits.DEFAULT));
    Setups.forSeedsWithGoals(40, model -> check(model, ExplanationLimits.DEFAULT));
  }

  @Test
  void theFallbacksAreExactToo() {
    Setups.forSeeds(60, model -> check(model, Setups.HURRIED));
  }

  private static void check(Model model, ExplanationLimits allowance) {
    Oracle oracle = Oracle.of(model);
    assertEquals(
        oracle.verdict() == Verdict.EMPTY ? List.of() : losses(model, oracle),
        Setups.explain(model, Reduction.LAYERED, allowance).losses().stream()
            .map(loss -> loss.subject() + " " + loss.cause())
            .toList());
  }

  private static List<String> losses(Model model, Oracle oracle) {
    Map<Name, Predicate<StateSpace>> subjects = new LinkedHashMap<>();
    Set<Name> ofRequirements = new HashSet<>();
    for (Event event : model.events()) {
      subjects.put(
          event.name(),
          space ->
              space.states().stream()
                  .flatMap(state -> space.from(state).stream())
                  .anyMatch(step -> step.event().equals(event.name())));
      if (!event.channel()
          && model.automata().stream()
              .noneMatch(a -> a.kind() == Kind.PLANT && a.alphabet().contains(event.name()))) {
        ofRequirements.add(event.name());
      }
    }
    for (Automaton automaton : model.automata()) {
      for (Location location :
          automaton.locations().size() > 1 ? automaton.locations() : List.<Location>of()) {
        Name name = automaton.name().child(location.name());
        subjects.put(
            name,
            space ->
                space.states().stream()
                    .anyMatch(state -> state.text(automaton.name()).equals(location.name())));
        if (automaton.kind() != Kind.PLANT) {
          ofRequirements.add(name);
        }
      }
    }
    Map<Boolean, Oracle> plants = new HashMap<>();
    List<String> losses = new ArrayList<>();
    subjects.forEach(
        (name, occurs) -> {
          if (!occurs.test(oracle.controlled())) {
            Kind cause =
                occurs.test(oracle.composition())
                    ? Kind.SUPERVISOR
                    : occurs.test(
                            plants
                                .computeIfAbsent(
                                    ofRequirements.contains(name),
                                    all -> Oracle.of(Dropping.keep(model, List.of(), all)))
                                .composition())
                        ? Kind.REQUIREMENT
                        : Kind.PLANT;
            losses.add(name + " " + cause);
          }
        });
    return losses;
  }
}
