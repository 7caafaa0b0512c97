package org.cifmodsynth.core.internal.loss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.internal.budget.Budget;
import org.cifmodsynth.core.internal.budget.OpenQuestions;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.relax.ProblemIndex;
import org.cifmodsynth.core.internal.relax.Relaxation;
import org.cifmodsynth.core.internal.trace.Cones;
import org.cifmodsynth.core.internal.trace.Reachability;
import org.cifmodsynth.core.internal.util.Partition;

/**
 * Finds the events that never occur in the controlled system and the locations that it never
 * reaches.
 */
public final class Losses {
  private final ProblemIndex problemIndex;
  private final ControlProblem problem;
  private final Budget budget;
  private final Level controlled;
  private final Level composition;
  private final Map<Boolean, Level> plants = new HashMap<>();

  /** One of plant, composition and controlled system. */
  private static final class Level {
    private final Reachability reachability;
    private final Map<Name, Action> actions = new HashMap<>();

    Level(Reachability reachability) {
      this.reachability = reachability;
      for (Action action : reachability.cones().problem().actions()) {
        actions.put(action.name(), action);
      }
    }

    boolean has(Subject subject) {
      if (subject.location() >= 0) {
        int automaton = subject.home();
        return reachability.allows(
            automaton, new int[0], part -> part.encoding().is(automaton, subject.location()));
      }
      Action action = actions.get(subject.name());
      return action != null
          && reachability.allows(action, part -> part.step(action).enabled(part.bdd()));
    }
  }

  /**
   * An event or a location.
   *
   * @param home the automaton of a location, or the owner of an event; -1 for an event in no
   *     alphabet
   * @param location its index, or -1 for an event
   * @param ofPlant whether a plant has it
   */
  private record Subject(Name name, Position position, int home, int location, boolean ofPlant) {}

  public Losses(ProblemIndex problemIndex, Reachability controlled, Reachability composition) {
    this.problemIndex = problemIndex;
    this.controlled = new Level(controlled);
    this.composition = new Level(composition);
    problem = problemIndex.problem();
    budget = composition.cones().budget();
  }

  /**
   * Returns the events and then the locations, in model order. What stays unknown gets a warning.
   */
  public List<Explanation.Loss> find(List<Diagnostic> warnings) {
    List<Subject> subjects = subjects();
    Partition blocks = controlled.reachability.cones().blocks().units().variables();
    List<Subject> byBlock = new ArrayList<>(subjects);
    byBlock.sort(
        Comparator.comparingInt(
            subject -> subject.home() < 0 ? -1 : blocks.groupOf(subject.home())));
    List<String> unknown = new ArrayList<>();
    List<Subject> lost = new ArrayList<>();
    long end = budget.used() + budget.allowance().stage() + subjects.size() * 4L;
    for (int i = 0; i < byBlock.size(); i++) {
      budget.announce("finding lost behaviour", i, byBlock.size());
      Subject subject = byBlock.get(i);
      Optional<Boolean> has = budget.attempt(end - budget.used(), () -> controlled.has(subject));
      if (has.isEmpty()) {
        unknown.add("'" + subject.name() + "'");
      } else if (!has.get()) {
        lost.add(subject);
      }
    }
    OpenQuestions.warning("whether the controlled system loses", unknown).ifPresent(warnings::add);
    Map<Subject, Kind> causes = new HashMap<>();
    List<String> uncaused = new ArrayList<>();
    end = budget.used() + budget.allowance().stage() + lost.size() * 8L;
    for (Subject subject : lost) {
      budget
          .attempt(end - budget.used(), () -> cause(subject))
          .ifPresentOrElse(
              cause -> causes.put(subject, cause), () -> uncaused.add("'" + subject.name() + "'"));
    }
    OpenQuestions.warning("why the controlled system loses", uncaused).ifPresent(warnings::add);
    List<Explanation.Loss> losses = new ArrayList<>();
    for (Subject subject : subjects) {
      Kind cause = causes.get(subject);
      if (cause != null) {
        losses.add(
            new Explanation.Loss(
                subject.name(), subject.location() < 0, cause, subject.position()));
      }
    }
    return List.copyOf(losses);
  }

  private List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    for (Event event : problem.model().events()) {
      Action action = composition.actions.get(event.name());
      boolean ofPlant =
          action == null
              || action.parties().stream().anyMatch(party -> problemIndex.owner(party) < 0);
      subjects.add(
          new Subject(
              event.name(), event.position(), action == null ? -1 : action.owner(), -1, ofPlant));
    }
    for (int index = 0; index < problem.model().automata().size(); index++) {
      Automaton automaton = problem.model().automata().get(index);
      for (int i = 0; automaton.locations().size() > 1 && i < automaton.locations().size(); i++) {
        Location location = automaton.locations().get(i);
        subjects.add(
            new Subject(
                automaton.name().child(location.name()),
                location.position(),
                index,
                i,
                automaton.kind() == Kind.PLANT));
      }
    }
    return subjects;
  }

  private Kind cause(Subject subject) {
    if (composition.has(subject)) {
      return Kind.SUPERVISOR;
    }
    return plant(subject.ofPlant()).has(subject) ? Kind.REQUIREMENT : Kind.PLANT;
  }

  /** What only requirement automata have is judged with all of them as observers. */
  private Level plant(boolean alone) {
    Level level = plants.get(alone);
    if (level == null) {
      int[] observers = alone ? new int[0] : problemIndex.owners(Part.whole(problem).variables());
      level =
          new Level(
              new Reachability(
                  new Cones(new Relaxation(problemIndex, List.of(), observers).whole(), budget)));
      plants.put(alone, level);
    }
    return level;
  }
}
