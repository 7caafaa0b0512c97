package org.cifmodsynth.cif.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A flat CIF specification. A scope that is not an automaton is a group. Every list is in the order
 * of the source, and cannot be changed. To change a model, use {@link #toBuilder()}, which keeps
 * all that it is not told to replace.
 *
 * @param goals the reachability requirements, one for each instance: from every state, a state with
 *     the predicate must be reachable. The position is that of the annotation.
 * @param instances where its components came from, outer ones first. They serve messages only, and
 *     are not printed.
 */
public record Model(
    List<Type.Enumeration> enumerations,
    List<Event> events,
    List<Variable> variables,
    List<Algebraic> algebraics,
    List<Automaton> automata,
    List<Invariant> invariants,
    List<Condition> initials,
    List<Condition> markeds,
    List<Passenger> passengers,
    List<Condition> goals,
    List<Annotation> annotations,
    List<Instance> instances) {
  /** Makes a model without reachability requirements, annotations and instances. */
  public Model(
      List<Type.Enumeration> enumerations,
      List<Event> events,
      List<Variable> variables,
      List<Algebraic> algebraics,
      List<Automaton> automata,
      List<Invariant> invariants,
      List<Condition> initials,
      List<Condition> markeds,
      List<Passenger> passengers) {
    this(
        enumerations,
        events,
        variables,
        algebraics,
        automata,
        invariants,
        initials,
        markeds,
        passengers,
        List.of(),
        List.of(),
        List.of());
  }

  /** Returns a builder that starts with nothing. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with all of this model. */
  public Builder toBuilder() {
    return builder()
        .enumerations(enumerations)
        .events(events)
        .variables(variables)
        .algebraics(algebraics)
        .automata(automata)
        .invariants(invariants)
        .initials(initials)
        .markeds(markeds)
        .passengers(passengers)
        .goals(goals)
        .annotations(annotations)
        .instances(instances);
  }

  /**
   * Returns this model with a new {@code @@controller:properties} in place of any that it has.
   *
   * @param properties none to leave the annotation out, as a model whose behaviour changed must
   */
  public Model withControllerProperties(List<Annotation.Argument> properties) {
    List<Annotation> kept = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (!annotation.name().equals(Annotation.CONTROLLER_PROPERTIES)) {
        kept.add(annotation);
      }
    }
    if (!properties.isEmpty()) {
      kept.add(
          new Annotation(
              Name.ROOT, Position.NONE, Annotation.CONTROLLER_PROPERTIES, List.copyOf(properties)));
    }
    return toBuilder().annotations(kept).build();
  }

  /** The lists of a model that is being put together. */
  public static final class Builder {
    private List<Type.Enumeration> enumerations = List.of();
    private List<Event> events = List.of();
    private List<Variable> variables = List.of();
    private List<Algebraic> algebraics = List.of();
    private List<Automaton> automata = List.of();
    private List<Invariant> invariants = List.of();
    private List<Condition> initials = List.of();
    private List<Condition> markeds = List.of();
    private List<Passenger> passengers = List.of();
    private List<Condition> goals = List.of();
    private List<Annotation> annotations = List.of();
    private List<Instance> instances = List.of();

    private Builder() {}

    /** Replaces {@link Model#enumerations()}. */
    public Builder enumerations(List<Type.Enumeration> all) {
      enumerations = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#events()}. */
    public Builder events(List<Event> all) {
      events = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#variables()}. */
    public Builder variables(List<Variable> all) {
      variables = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#algebraics()}. */
    public Builder algebraics(List<Algebraic> all) {
      algebraics = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#automata()}. */
    public Builder automata(List<Automaton> all) {
      automata = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#invariants()}. */
    public Builder invariants(List<Invariant> all) {
      invariants = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#initials()}. */
    public Builder initials(List<Condition> all) {
      initials = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#markeds()}. */
    public Builder markeds(List<Condition> all) {
      markeds = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#passengers()}. */
    public Builder passengers(List<Passenger> all) {
      passengers = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#goals()}. */
    public Builder goals(List<Condition> all) {
      goals = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#annotations()}. */
    public Builder annotations(List<Annotation> all) {
      annotations = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Model#instances()}. */
    public Builder instances(List<Instance> all) {
      instances = List.copyOf(all);
      return this;
    }

    /** Returns the model. */
    public Model build() {
      return new Model(
          enumerations,
          events,
          variables,
          algebraics,
          automata,
          invariants,
          initials,
          markeds,
          passengers,
          goals,
          annotations,
          instances);
    }
  }
}
