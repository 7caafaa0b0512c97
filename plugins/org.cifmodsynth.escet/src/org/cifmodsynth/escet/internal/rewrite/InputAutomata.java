package org.cifmodsynth.escet.internal.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.internal.flat.Renaming;
import org.cifmodsynth.cif.internal.flat.SelfLoops;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Update;
import org.cifmodsynth.cif.model.Variable;
import org.cifmodsynth.core.Supervisor;

/**
 * Replaces each input of three or more values that a plant's state invariant reads, by a plant with
 * one uncontrollable event for each value. To ESCET an input is one edge with many targets; see
 * {@link PlantInvariants}.
 */
public final class InputAutomata {
  private static final int MAX_VALUES = 1 << 16;

  private final Model original;
  private final Map<Name, Name> replacements = new HashMap<>();
  private final Map<Name, Name> inputs = new HashMap<>();

  /**
   * Takes the model, and a word with which none of its names starts.
   *
   * @throws ModelException if such an input has too many values
   */
  public InputAutomata(Model model, String prefix) {
    original = model;
    Set<Name> read = PlantInvariants.variablesRead(model);
    for (Variable variable : model.variables()) {
      if (variable.input() && read.contains(variable.name()) && values(variable).size() > 2) {
        Name replacement = Name.ROOT.child(prefix + inputs.size()).child(prefix);
        replacements.put(variable.name(), replacement);
        inputs.put(replacement, variable.name());
      }
    }
  }

  /** Returns the model with the plants in the place of the inputs. */
  public Model model() {
    if (inputs.isEmpty()) {
      return original;
    }
    Model renamed = new Renaming(name -> replacements.getOrDefault(name, name)).of(original);
    List<Event> events = new ArrayList<>(renamed.events());
    List<Automaton> automata = new ArrayList<>(renamed.automata());
    List<Variable> variables = new ArrayList<>();
    for (Variable each : renamed.variables()) {
      if (inputs.containsKey(each.name())) {
        Automaton plant = plant(each);
        automata.add(plant);
        plant
            .alphabet()
            .forEach(name -> events.add(new Event(name, false, false, null, Position.NONE)));
        variables.add(new Variable(each.name(), false, each.type(), List.of(), each.position()));
      } else {
        variables.add(each);
      }
    }
    return renamed.toBuilder().events(events).variables(variables).automata(automata).build();
  }

  /** Returns a supervisor of {@link #model()} as one of the original. */
  public Supervisor restore(Supervisor supervisor) {
    Renaming back = new Renaming(name -> inputs.getOrDefault(name, name));
    Map<Name, Expr> guards = new LinkedHashMap<>(supervisor.guards());
    guards.replaceAll((event, guard) -> back.rewrite(guard));
    return new Supervisor(
        back.rewrite(supervisor.initial()),
        Collections.unmodifiableMap(guards),
        supervisor.helpers().stream().map(back::algebraic).toList());
  }

  private static Automaton plant(Variable variable) {
    Name name = variable.name().parent();
    SelfLoops loops = new SelfLoops();
    List<Expr> values = values(variable);
    for (int i = 0; i < values.size(); i++) {
      loops.add(
          name.child(name.last() + "_" + i),
          Expr.TRUE,
          List.of(new Update.Assign(variable.name(), values.get(i))));
    }
    return loops.automaton(name, Kind.PLANT);
  }

  private static List<Expr> values(Variable variable) {
    if (variable.type() instanceof Type.Enumeration enumeration) {
      return IntStream.range(0, enumeration.literals().size())
          .<Expr>mapToObj(index -> new Expr.Literal(enumeration, index))
          .toList();
    } else if (variable.type() instanceof Type.Range range) {
      if ((long) range.upper() - range.lower() >= MAX_VALUES) {
        throw new ModelException(
            ModelException.Status.LIMIT,
            variable.position(),
            "ESCET needs an event for each value of an input that a plant invariant reads, and '"
                + variable.name()
                + "' has more than "
                + MAX_VALUES);
      }
      return IntStream.rangeClosed(range.lower(), range.upper())
          .<Expr>mapToObj(Expr.Int::new)
          .toList();
    }
    return List.of(Expr.FALSE, Expr.TRUE);
  }
}
