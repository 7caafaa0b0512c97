package org.cifmodsynth.core.internal.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.flat.Formulas;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.generator.Shrinker;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.budget.Work;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.problem.Symbols;
import org.cifmodsynth.core.internal.reduce.Subproblem;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.Encoding;
import org.cifmodsynth.core.internal.symbolic.Environment;
import org.cifmodsynth.core.internal.symbolic.Step;
import org.cifmodsynth.core.internal.symbolic.SymbolicPart;
import org.cifmodsynth.core.internal.util.Workers;
import org.cifmodsynth.core.oracle.Judge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guards allow just the transitions that stay in their set, however little is spent on them. */
class GuardsTest {
  /** Without steps every guard is shared; with a few, some searches end halfway. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100})
  void theControlledSystemIsTheOracles(int percent) {
    Random seeds = new Random(percent);
    for (int round = 0; round < 200; round++) {
      Synthesizer synthesizer =
          new Synthesizer()
              .withThreads(1)
              .withReduction(round % 3 == 0 ? Reduction.NONE : Reduction.LAYERED)
              .withEngine(new PlainEngine(new GuardLimits(percent), round % 2 == 0));
      Shrinker.check(
          seeds.nextInt(Integer.MAX_VALUE), model -> new Judge(model).synthesize(synthesizer));
    }
  }

  /** The sets are too large for the oracle, and long enough for windows and shortcuts. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100})
  void inAnySetJustTheTransitionsThatStayAreAllowed(int percent) {
    Random random = new Random(percent);
    for (int round = 0; round < 12; round++) {
      Line line = new Line(stations(14, random.nextInt(15)) + randomMarking(14, random));
      line.assertExact(Guards.of(line.behaviour, line.set, new GuardLimits(percent)));
    }
  }

  /** The bits of all counters are interleaved, and their widths and order differ. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100})
  void soTheyAreAmongInterleavedIntegers(int percent) {
    Random random = new Random(percent);
    for (int round = 0; round < 60; round++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 3; i++) {
        int least = random.nextInt(3) == 0 ? -2 : 0;
        text.append(
            """
            plant C%d: controllable up, back; disc int[%d..%d] count = 0; location: initial; marked;
              edge up do count := count + 1; edge back do count := 0; end
            """
                .formatted(i, least, 1 + random.nextInt(2 << random.nextInt(5))));
      }
      for (int clause = random.nextInt(3); clause >= 0; clause--) {
        text.append(
            "marked C%d.count < %d or C%d.count + C%d.count != %d;\n"
                .formatted(
                    random.nextInt(3),
                    1 << random.nextInt(4),
                    random.nextInt(3),
                    random.nextInt(3),
                    random.nextInt(6)));
      }
      Line line = new Line(text.toString());
      line.assertExact(Guards.of(line.behaviour, line.set, new GuardLimits(percent)));
    }
  }

  /** A cut first takes the fault for controllable, and has to learn that it can do harm. */
  @ParameterizedTest
  @ValueSource(strings = {"worn broken", "broken worn"})
  void anUncontrollableEventLeavesIfOneOfItsTargetsDoes(String targets) {
    String text =
        """
        plant Power: controllable on, off;
          location low: initial; marked; edge on goto high;
          location high: edge off goto low;
        end
        plant Drill: uncontrollable fault; controllable mend;
          location fine: initial; marked;
            edge fault when Power.high goto %s; edge fault when Power.high goto %s;
          location worn: edge mend goto fine;
          location broken;
        end
        """
            .formatted((Object[]) targets.split(" "));
    Judge judge = new Judge(Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model());
    assertEquals(1, judge.synthesize(new Synthesizer()).states().orElseThrow().intValue());
  }

  @Test
  void guardsThatEachReadEverythingShareTheirParts() {
    IntFunction<String> notAllBusy =
        n -> stations(n, 0) + "marked " + each(n, "not S#.busy", " or ") + ";";
    Cost small = cost(notAllBusy.apply(60));
    Cost large = cost(notAllBusy.apply(480));
    assertTrue(small.tests() <= 8 * 60, small.toString());
    assertTrue(large.tests() <= 8 * 480, large.toString());
    assertTrue(large.steps() <= 10 * small.steps(), small + " " + large);
  }

  /** The mode lies above, among or below the stations, and each guard has to read it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theWorkForLocalGuardsFollowsTheSizeAlsoWhenAllEventsReadOneMode(int halves) {
    IntFunction<String> local =
        n ->
            stations(n, n * halves / 2).replace("controllable next", "uncontrollable next")
                + each(n, "marked not (S#.busy and S#.load = 2 and Mode.slow);", "\n");
    Cost small = cost(local.apply(40));
    Cost large = cost(local.apply(320));
    assertEquals(List.of(0, 0), List.of(small.helpers(), large.helpers()));
    assertTrue(large.tests() <= 8 * 320, large.toString());
    assertTrue(large.steps() <= 12 * small.steps(), small + " " + large);
  }

  private record Cost(long steps, int tests, int helpers) {}

  private static Cost cost(String text) {
    return Workers.call(
        Monitor.NONE,
        monitor -> {
          Line line = new Line(text);
          long before = line.bdd.work().steps();
          Supervisor supervisor = Guards.of(line.behaviour, line.set);
          long steps = line.bdd.work().steps() - before;
          line.assertExact(supervisor);
          int tests =
              supervisor.guards().values().stream().mapToInt(Formulas::size).sum()
                  + supervisor.helpers().stream().mapToInt(h -> Formulas.size(h.value())).sum();
          return new Cost(steps, tests, supervisor.helpers().size());
        });
  }

  private static String each(int count, String pattern, String between) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
        .collect(Collectors.joining(between));
  }

  /** Stations that all read one mode and all take one tool; these two stand at a given place. */
  private static String stations(int count, int place) {
    String station =
        """
        plant S#:
          controllable start, lend, fill; uncontrollable finish;
          disc int[0..2] load = 0;
          location idle: initial; marked;
            edge start when not Mode.off goto busy;
            edge lend goto repair;
            edge fill when Mode.off do load := load + 1;
          location busy: marked; edge finish goto idle;
          location repair: marked; edge finish goto idle;
        end
        """;
    List<String> automata = new ArrayList<>(List.of(each(count, station, "|").split("\\|")));
    automata.add(
        place,
        """
        plant Mode:
          controllable next;
          location off: initial; marked; edge next goto slow;
          location slow: marked; edge next goto fast;
          location fast: marked; edge next goto off;
        end
        plant Tool:
          uncontrollable back;
          location free: initial; marked; edge %s goto taken;
          location taken: marked; edge back goto free;
        end
        """
            .formatted(each(count, "S#.lend", ", ")));
    return String.join("", automata);
  }

  /** Clauses over stations that are mostly near each other, and at times the mode or the tool. */
  private static String randomMarking(int count, Random random) {
    String[] tests = {"S#.idle", "not S#.busy", "not S#.repair", "S#.load != 1", "S#.load < 2"};
    String[] central = {"Mode.off", "not Mode.fast", "Tool.free", "Tool.taken"};
    StringBuilder text = new StringBuilder();
    for (int clause = 0; clause < 10; clause++) {
      List<String> options = new ArrayList<>();
      int at = random.nextInt(count);
      int stride = random.nextInt(4) == 0 ? 5 : 1;
      for (int i = 2 + random.nextInt(3); i > 0; i--) {
        at = (at + stride * random.nextInt(2)) % count;
        options.add(tests[random.nextInt(tests.length)].replace("#", String.valueOf(at)));
      }
      if (random.nextBoolean()) {
        options.add(central[random.nextInt(central.length)]);
      }
      text.append("marked ").append(String.join(" or ", options)).append(";\n");
    }
    return text.toString();
  }

  /** A model in the order of its text, with its marked states as the set to stay in. */
  private static final class Line {
    final Behaviour behaviour;
    final Bdd bdd;
    final int set;
    private final ControlProblem problem;
    private final Encoding encoding;

    Line(String text) {
      Model model = Cif.parse(text, "m.cif", ReadOptions.DEFAULT).model();
      problem = Lowering.lower(model, Monitor.NONE);
      List<int[]> layout = new ArrayList<>();
      IntStream.range(0, problem.variables().size())
          .filter(variable -> !isCount(variable))
          .boxed()
          .sorted((a, b) -> automaton(a) - automaton(b))
          .forEach(variable -> layout.add(new int[] {variable}));
      layout.add(IntStream.range(0, problem.variables().size()).filter(this::isCount).toArray());
      encoding = new Encoding(problem, layout, new Work(Monitor.NONE));
      bdd = encoding.bdd();
      SymbolicPart part = new SymbolicPart(Part.whole(problem), encoding);
      behaviour = new Behaviour(part, new Environment(problem));
      set = bdd.and(part.marked(), encoding.range(encoding.variables()));
    }

    private boolean isCount(int variable) {
      return problem.variables().get(variable).name().last().equals("count");
    }

    private int automaton(int variable) {
      return problem.variables().get(variable).automaton();
    }

    void assertExact(Supervisor supervisor) {
      Symbols symbols = problem.symbols().with(supervisor.helpers());
      List<Step> steps = behaviour.steps();
      for (int i = 0; i < steps.size(); i += 1 + steps.size() / 100) {
        Step step = steps.get(i);
        if (step.action().controllable()) {
          Expr guard = supervisor.guards().getOrDefault(step.action().name(), Expr.TRUE);
          int offered = bdd.and(set, bdd.or(step.enabled(bdd), step.rangeError()));
          assertEquals(
              bdd.and(set, behaviour.before(i, set)),
              bdd.and(offered, encoding.where(symbols.term(guard))),
              step.action().name().toString());
        }
      }
    }
  }

  /** Takes the plainest way to the winning states, and may keep those that are not reached. */
  private record PlainEngine(GuardLimits limits, boolean exact) implements Engine {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
      Behaviour behaviour = ((Subproblem) problem).behaviour(monitor);
      SymbolicPart part = behaviour.part();
      Bdd bdd = part.bdd();
      int states = behaviour.reachable();
      for (int lost = behaviour.badIn(states); ; ) {
        states = bdd.minus(states, behaviour.backwardUncontrollably(lost, states));
        lost = bdd.minus(states, behaviour.backward(bdd.and(states, part.marked()), states));
        if (lost == Bdd.FALSE) {
          break;
        }
      }
      int reached = behaviour.forward(bdd.and(part.initial(), states), states);
      return reached == Bdd.FALSE
          ? Optional.empty()
          : Optional.of(Guards.of(behaviour, exact ? reached : states, limits));
    }
  }
}
