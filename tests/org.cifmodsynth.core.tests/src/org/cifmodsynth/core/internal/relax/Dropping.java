package org.cifmodsynth.core.internal.relax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.trace.Replay;
import org.cifmodsynth.core.oracle.Oracle;
import org.cifmodsynth.core.oracle.State;

/** Drops requirements from a model as docs/explain.md defines it, by editing the flat model. */
public final class Dropping {
  private Dropping() {}

  public static List<Requirement> requirements(Model model) {
    List<Requirement> all = new ArrayList<>();
    for (int i = 0; i < model.automata().size(); i++) {
      if (model.automata().get(i).kind() != Kind.PLANT) {
        all.add(new Requirement("", Position.NONE, true, i));
      }
    }
    for (int i = 0; i < model.invariants().size(); i++) {
      if (model.invariants().get(i).kind() != Kind.PLANT) {
        all.add(new Requirement("", Position.NONE, false, i));
      }
    }
    for (int i = 0; i < model.goals().size(); i++) {
      all.add(new Requirement("", Position.NONE, false, i, true));
    }
    return all;
  }

  public static List<Requirement> others(List<Requirement> all, Requirement one) {
    return all.stream().filter(other -> !other.equals(one)).toList();
  }

  public static Model without(
      Model model, Collection<Requirement> from, Collection<Requirement> dropped) {
    return keep(
        model,
        from.stream()
            .filter(
                r ->
                    dropped.stream()
                        .noneMatch(
                            d ->
                                r.goal() == d.goal()
                                    && r.automaton() == d.automaton()
                                    && r.index() == d.index()))
            .toList());
  }

  public static Model keep(Model model, Collection<Requirement> kept) {
    return keep(model, kept, false);
  }

  /**
   * Keeps some requirements. Of the other automata, those that are read stay as observers, or else
   * all.
   */
  public static Model keep(Model whole, Collection<Requirement> kept, boolean allObserve) {
    Model model =
        whole.toBuilder()
            .goals(
                kept.stream()
                    .filter(Requirement::goal)
                    .map(goal -> whole.goals().get(goal.index()))
                    .toList())
            .build();
    List<Invariant> invariants = new ArrayList<>();
    for (int i = 0; i < model.invariants().size(); i++) {
      int index = i;
      if (model.invariants().get(i).kind() == Kind.PLANT
          || kept.stream().anyMatch(r -> same(r, false, index))) {
        invariants.add(model.invariants().get(i));
      }
    }
    Set<Name> dropped = new HashSet<>();
    for (int i = 0; i < model.automata().size(); i++) {
      int index = i;
      if (model.automata().get(i).kind() != Kind.PLANT
          && kept.stream().noneMatch(r -> same(r, true, index))) {
        dropped.add(model.automata().get(i).name());
      }
    }
    Set<Name> gone = allObserve ? new HashSet<>() : new HashSet<>(dropped);
    while (gone.removeAll(read(model, build(model, invariants, Set.of(), gone)))) {
      // What an observer reads has to stay too.
    }
    return build(model, invariants, dropped, gone);
  }

  private static boolean same(Requirement requirement, boolean automaton, int index) {
    return !requirement.goal()
        && requirement.automaton() == automaton
        && requirement.index() == index;
  }

  private static Model build(
      Model model, List<Invariant> invariants, Set<Name> observers, Set<Name> gone) {
    return model.toBuilder()
        .variables(
            model.variables().stream()
                .filter(v -> v.input() || !gone.contains(v.name().parent()))
                .toList())
        .automata(
            model.automata().stream()
                .filter(a -> !gone.contains(a.name()))
                .map(a -> observers.contains(a.name()) ? observer(a) : a)
                .toList())
        .invariants(invariants)
        .initials(model.initials().stream().filter(c -> !gone.contains(c.scope())).toList())
        .markeds(
            model.markeds().stream()
                .filter(c -> !gone.contains(c.scope()) && !observers.contains(c.scope()))
                .toList())
        .build();
  }

  private static Automaton observer(Automaton automaton) {
    List<Location> locations =
        automaton.locations().stream()
            .map(l -> new Location(l.name(), l.initial(), Expr.TRUE, l.edges(), l.position()))
            .toList();
    return new Automaton(
        automaton.name(),
        automaton.kind(),
        automaton.alphabet(),
        automaton.alphabet(),
        locations,
        automaton.position());
  }

  /** Returns the automata of a model whose state a part of it mentions. */
  private static Set<Name> read(Model model, Model part) {
    Set<Name> read = new HashSet<>();
    part.invariants().stream().filter(i -> i.location() >= 0).forEach(i -> read.add(i.scope()));
    walk(
        List.of(
            part.automata(),
            part.variables(),
            part.invariants(),
            part.initials(),
            part.markeds(),
            part.goals()),
        model,
        read);
    return read;
  }

  private static void walk(Object node, Model model, Set<Name> read) {
    if (node instanceof Expr.LocationRef ref) {
      read.add(ref.automaton());
    } else if (node instanceof Expr.VariableRef ref) {
      read.add(ref.variable().parent());
    } else if (node instanceof Expr.AlgebraicRef ref) {
      model.algebraics().stream()
          .filter(a -> a.name().equals(ref.algebraic()))
          .forEach(a -> walk(a.value(), model, read));
    } else if (node instanceof List<?> list) {
      list.forEach(element -> walk(element, model, read));
    } else if (node instanceof Record) {
      for (var component : node.getClass().getRecordComponents()) {
        try {
          walk(component.getAccessor().invoke(node), model, read);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
    }
  }

  /**
   * Returns what each reachable state of a model comes down to in one that shares some automata
   * with it.
   */
  public static UnaryOperator<State> projection(Oracle onto, Model shared) {
    List<Name> subjects = Replay.subjects(shared);
    Function<State, List<Integer>> values = state -> subjects.stream().map(state::value).toList();
    Map<List<Integer>, State> states = new HashMap<>();
    onto.composition().states().forEach(state -> states.put(values.apply(state), state));
    return state -> Objects.requireNonNull(states.get(values.apply(state)), "a state is lost");
  }
}
