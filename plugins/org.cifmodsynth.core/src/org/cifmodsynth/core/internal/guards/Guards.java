package org.cifmodsynth.core.internal.guards;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.bdd.DiagramNodes;
import org.cifmodsynth.core.internal.bdd.LevelSweep;
import org.cifmodsynth.core.internal.formula.FormulaWriter;
import org.cifmodsynth.core.internal.formula.PathCondition;
import org.cifmodsynth.core.internal.formula.Separator;
import org.cifmodsynth.core.internal.problem.Action;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Words the supervisor that keeps a part within its controlled states. A guard has to be right only
 * in those states, and only where plants and requirements allow its event.
 *
 * <p>One sweep finds the events that can leave the set. Each gets a short guard if one can be found
 * near it. For the others the set is made as simple as they allow, and they share its diagram.
 */
public final class Guards {
  private final SymbolicPart part;
  private final Bdd bdd;
  private final LevelBands bands;
  private final GuardLimits limits;
  private final long synthesisSteps;
  private final FormulaWriter writer;

  /** An event, with the best guard so far. */
  private static final class Guarded {
    final Name event;
    EventWindow window;
    @Nullable Separator own;
    @Nullable Expr written;

    Guarded(Name event, EventWindow window) {
      this.event = event;
      this.window = window;
    }

    long size() {
      return own == null ? Integer.MAX_VALUE : own.size();
    }
  }

  private Guards(SymbolicPart part, GuardLimits limits) {
    this.part = part;
    this.bdd = part.bdd();
    this.limits = limits;
    synthesisSteps = bdd.work().steps();
    bands = new LevelBands(part.encoding());
    writer = new FormulaWriter(part.encoding(), Name.ROOT.child("$"));
  }

  /**
   * Returns the supervisor that allows just the transitions that stay within a set.
   *
   * @param controlled winning states, among them all that the controlled system reaches
   */
  public static Supervisor of(Behaviour behaviour, int controlled) {
    return of(behaviour, controlled, GuardLimits.USUAL);
  }

  static Supervisor of(Behaviour behaviour, int controlled, GuardLimits limits) {
    return new Guards(behaviour.part(), limits).supervisor(behaviour, controlled);
  }

  private Supervisor supervisor(Behaviour behaviour, int controlled) {
    Expr initial =
        writer.separate(
            bdd.and(part.initial(), controlled),
            bdd.minus(part.initial(), controlled),
            limits.initial());
    List<Guarded> events = controllable(behaviour, controlled);
    List<Guarded> leaving = new ArrayList<>(events);
    leaving.sort(Comparator.comparingInt(event -> event.window.top()));
    leaving.removeIf(event -> !event.window.leaves());
    if (!leaving.isEmpty()) {
      guard(leaving, controlled);
    }
    Map<Name, Expr> guards = new LinkedHashMap<>();
    for (Guarded event : events) {
      if (event.written != null && !Formulas.isTrue(event.written)) {
        guards.put(event.event, event.written);
      }
    }
    for (Name event : leavingUncontrollably(behaviour, controlled)) {
      guards.put(event, Expr.FALSE);
    }
    return new Supervisor(initial, Collections.unmodifiableMap(guards), writer.helpers());
  }

  /** Tells whether an action is controllable only because a cut assumes that it does no harm. */
  private static boolean onlyAssumed(Action action) {
    Event event = action.event();
    return action.controllable() && (event == null || !event.controllable());
  }

  /**
   * Returns such actions that can leave the set, which refutes the cut. They can have several
   * targets from one state, so it is not enough that one of these stays.
   */
  private List<Name> leavingUncontrollably(Behaviour behaviour, int controlled) {
    List<Name> assumed = new ArrayList<>();
    Ints relations = new Ints();
    for (int i = 0; i < behaviour.steps().size(); i++) {
      Action action = behaviour.steps().get(i).action();
      if (onlyAssumed(action)) {
        assumed.add(action.name());
        relations.add(behaviour.relation(i));
      }
    }
    if (assumed.isEmpty()) {
      return assumed;
    }
    BitSet leaving = LevelSweep.leaving(part.relations(), controlled, relations.toArray(), false);
    return leaving.stream().mapToObj(assumed::get).toList();
  }

  private List<Guarded> controllable(Behaviour behaviour, int controlled) {
    List<Name> names = new ArrayList<>();
    List<EventEffect> effects = new ArrayList<>();
    for (Step step : behaviour.steps()) {
      if (step.action().controllable() && !onlyAssumed(step.action())) {
        names.add(step.action().name());
        effects.add(EventEffect.of(behaviour, step));
      }
    }
    List<Guarded> events = new ArrayList<>();
    for (EventWindow window : EventWindows.on(bands, bdd, controlled, effects)) {
      events.add(new Guarded(names.get(events.size()), window));
    }
    return events;
  }

  private void guard(List<Guarded> leaving, int controlled) {
    int nodes = size(controlled);
    boolean small = limits.isSmall(nodes, leaving.size());
    shorten(leaving, limits.credit(nodes, synthesisSteps), small);
    List<Guarded> open = longerThan(small ? 2 : ShortGuards.SHORT, leaving);
    if (!open.isEmpty()) {
      SimplifiedStates simplified =
          SimplifiedStates.of(part, controlled, effects(open), limits.simplifying(nodes));
      int fewer = size(simplified.projection());
      if (2 * fewer <= nodes) {
        retry(open, simplified.projection(), limits.credit(fewer, synthesisSteps), small);
      } else if (small && fewer < nodes) {
        // A set that is hardly simpler can still save a test, but it makes no long guard short.
        List<Guarded> readable = new ArrayList<>(open);
        readable.removeIf(event -> !ShortGuards.isShort(event.own));
        retry(readable, simplified.projection(), limits.credit(fewer, synthesisSteps), true);
      }
      List<Guarded> hard = longerThan(ShortGuards.SHORT, open);
      if (!hard.isEmpty()) {
        share(hard, simplified.smallest());
      }
    }
    writeOwn(leaving);
  }

  private void retry(List<Guarded> events, int set, long credit, boolean thorough) {
    List<EventWindow> windows = EventWindows.on(bands, bdd, set, effects(events));
    for (int i = 0; i < events.size(); i++) {
      events.get(i).window = windows.get(i);
    }
    shorten(events, credit / 2, thorough);
  }

  private static List<Guarded> longerThan(int size, List<Guarded> events) {
    List<Guarded> longer = new ArrayList<>();
    for (Guarded event : events) {
      if (event.size() > size) {
        longer.add(event);
      }
    }
    return longer;
  }

  private int size(int set) {
    return new DiagramNodes(bdd, set).size();
  }

  private static List<EventEffect> effects(List<Guarded> events) {
    List<EventEffect> effects = new ArrayList<>();
    for (Guarded event : events) {
      effects.add(event.window.effect());
    }
    return effects;
  }

  /** Looks for a better guard of its own for each event. */
  private void shorten(List<Guarded> events, long credit, boolean thorough) {
    ShortGuards search = new ShortGuards(part.encoding(), limits, credit, thorough);
    for (Guarded event : events) {
      Separator found = search.find(event.window);
      if (found != null && found.size() < event.size()) {
        event.own = found;
      }
    }
  }

  /** Writes shared guards for the events whose own are missing, or longer. */
  private void share(List<Guarded> hard, int set) {
    SharedGuards shared = new SharedGuards(bands, bdd, set);
    List<PathCondition> conditions = new ArrayList<>();
    long together = 4L * size(set);
    long apart = 0;
    for (Guarded event : hard) {
      conditions.add(shared.of(event.window.effect()));
      together += 2L * conditions.get(conditions.size() - 1).cases().size();
      apart += event.size();
    }
    if (apart <= together) {
      return;
    }
    List<Guarded> sharing = new ArrayList<>();
    List<PathCondition> used = new ArrayList<>();
    for (int i = 0; i < hard.size(); i++) {
      if (hard.get(i).size() > together / hard.size()) {
        sharing.add(hard.get(i));
        used.add(conditions.get(i));
      }
    }
    List<Expr> guards = writer.write(set, used);
    for (int i = 0; i < sharing.size(); i++) {
      sharing.get(i).written = guards.get(i);
    }
  }

  private void writeOwn(List<Guarded> leaving) {
    List<Guarded> rest = new ArrayList<>();
    List<Separator> separators = new ArrayList<>();
    for (Guarded event : leaving) {
      if (event.written == null) {
        rest.add(event);
        separators.add(Objects.requireNonNull(event.own));
      }
    }
    List<Expr> guards = writer.write(separators);
    for (int i = 0; i < rest.size(); i++) {
      rest.get(i).written = guards.get(i);
    }
  }
}
