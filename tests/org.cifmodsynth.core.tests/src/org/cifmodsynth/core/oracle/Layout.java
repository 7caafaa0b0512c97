package org.cifmodsynth.core.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;

/** The slots of a model's states: one for each automaton, then one for each variable. */
public final class Layout {
  private final List<Slot> slots = new ArrayList<>();
  private final Map<Name, Integer> indices = new HashMap<>();

  Layout(Model model) {
    for (Automaton automaton : model.automata()) {
      List<String> locations = automaton.locations().stream().map(Location::name).toList();
      add(new Slot(automaton.name(), new Type.Enumeration(automaton.name(), locations), true));
    }
    for (Variable variable : model.variables()) {
      add(new Slot(variable.name(), variable.type(), false));
    }
  }

  private void add(Slot slot) {
    indices.put(slot.name(), slots.size());
    slots.add(slot);
  }

  /** Returns the slots in the order of a state's values. */
  public List<Slot> slots() {
    return slots;
  }

  /** Returns the index of an automaton's or variable's slot. */
  public int indexOf(Name name) {
    return Objects.requireNonNull(indices.get(name), () -> "no automaton or variable " + name);
  }

  /** Returns the part of another model's state that this model has too, matched by name. */
  public State project(State state) {
    int[] values = new int[slots.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = state.value(slots.get(i).name());
    }
    return new State(this, values);
  }

  /** An automaton or a variable. Locations, literals and truth values are numbered from 0. */
  public record Slot(Name name, Type type, boolean automaton) {
    /** Returns its least value. */
    public int lower() {
      return type instanceof Type.Range range ? range.lower() : 0;
    }

    /** Returns its greatest value. */
    public int upper() {
      if (type instanceof Type.Enumeration enumeration) {
        return enumeration.literals().size() - 1;
      }
      return type instanceof Type.Range range ? range.upper() : 1;
    }

    /** Returns the location's name, or the value in CIF. */
    public String text(int value) {
      if (type instanceof Type.Enumeration enumeration) {
        return enumeration.literals().get(value);
      }
      return type instanceof Type.Range ? Integer.toString(value) : Boolean.toString(value != 0);
    }

    boolean inRange(int value) {
      return lower() <= value && value <= upper();
    }

    /** Tells whether the fewest bits that hold the range, signed if need be, hold the value. */
    boolean fitsBits(int value) {
      boolean signed = lower() < 0;
      long least = signed ? -1 : 0;
      long greatest = signed ? 0 : 1;
      while (lower() < least || upper() > greatest) {
        least *= 2;
        greatest = 2 * greatest + 1;
      }
      return least <= value && value <= greatest;
    }

    Expr is(int value) {
      if (automaton) {
        return new Expr.LocationRef(name, value);
      }
      Expr literal = type instanceof Type.Range ? new Expr.Int(value) : new Expr.Bool(value != 0);
      if (type instanceof Type.Enumeration enumeration) {
        literal = new Expr.Literal(enumeration, value);
      }
      return new Expr.Binary(Expr.Operator.EQUAL, new Expr.VariableRef(name), literal);
    }
  }
}
