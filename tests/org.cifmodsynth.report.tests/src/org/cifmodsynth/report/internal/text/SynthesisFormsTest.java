package org.cifmodsynth.report.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.Trace;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.report.internal.RenderedForms;
import org.cifmodsynth.report.internal.SampleModels;
import org.cifmodsynth.report.internal.result.Answer;
import org.junit.jupiter.api.Test;

/** What text, page and JSON say of guards and conflicts. */
class SynthesisFormsTest {
  private final Source source = RenderedForms.parse(SampleModels.CYCLE);
  private final Explanation explanation = new Synthesizer().explain(source.model());
  private final Explanation.Conflict conflict = explanation.guards().get(0).conflict();

  private RenderedForms empty(boolean complete, Explanation.Conflict... conflicts) {
    Synthesis synthesis =
        new Synthesis(
            explanation.synthesis().analysis(),
            "builtin",
            Verdict.EMPTY,
            Optional.empty(),
            List.of(),
            Optional.empty(),
            List.of());
    return RenderedForms.of(
        source,
        new Answer.Synthesized(
            synthesis, new Explanation.Conflicts(List.of(conflicts), complete), Optional.empty()));
  }

  @Test
  void everyConflictIsListedAndItsInstancesAreNamed() {
    List<Explanation.Instance> instances =
        Stream.of("north", "south")
            .map(
                name ->
                    new Explanation.Instance(Name.of(name), Position.NONE, conflict.requirements()))
            .toList();
    Explanation.Conflict[] all = new Explanation.Conflict[30];
    Arrays.fill(all, conflict);
    all[29] =
        new Explanation.Conflict(conflict.requirements(), conflict.trouble(), true, instances);
    JsonObject json =
        empty(true, all).say("Conflict 30 of 30").say("in 2 instances: north, south.").json();
    JsonArray conflicts = json.getAsJsonArray("conflicts");
    assertEquals(30, conflicts.size());
    assertEquals(conflicts.get(0), json.get("emptiness"));
    assertEquals(2, conflicts.get(29).getAsJsonObject().getAsJsonArray("instances").size());
  }

  @Test
  void aCureIsPromisedOnlyWhenItIsProved() {
    String cure = "a supervisor exists";
    assertTrue(empty(true, conflict).say(cure).json().get("conflictsComplete").getAsBoolean());
    empty(false, conflict).say("There may be more conflicts").neverSay(cure);
    Explanation.Conflict plants = new Explanation.Conflict(List.of(), conflict.trouble(), true);
    empty(true, conflict, plants).say("The plants alone are at fault").neverSay(cure);
  }

  @Test
  void aGuardComesWithTheHelpersThatItUsesAndNoOthers() {
    Expr running = new Expr.LocationRef(Name.of("Belt"), 1);
    List<Algebraic> helpers =
        List.of(
            helper("sup.c1", running),
            helper("sup.c12", new Expr.Not(new Expr.AlgebraicRef(Name.of("sup.c1")))),
            helper("sup.c123", running));
    Synthesis.Guard guard =
        new Synthesis.Guard(
            Name.of("sup"),
            Optional.of(Name.of("Fan.start")),
            new Expr.AlgebraicRef(Name.of("sup.c12")));
    Synthesis found = explanation.synthesis();
    Synthesis synthesis =
        new Synthesis(
            found.analysis(),
            "builtin",
            found.verdict(),
            found.controlledSystem(),
            List.of(guard),
            Optional.empty(),
            List.of(),
            helpers);
    RenderedForms forms = written(source, synthesis);
    forms.say("Fan.start needs sup.c12 with sup.c12 = not sup.c1 with sup.c1 = Belt.On");
    assertEquals(2, forms.neverSay("sup.c123").json().getAsJsonArray("helpers").size());
  }

  private static Algebraic helper(String name, Expr value) {
    return new Algebraic(Name.of(name), Type.BOOL, value, Position.NONE);
  }

  private static RenderedForms written(Source source, Synthesis synthesis) {
    return RenderedForms.of(
        source,
        new Answer.Synthesized(
            synthesis, Explanation.Conflicts.NONE, Optional.of(Path.of("out.cif"))));
  }

  private static RenderedForms written(String invariant, StateRequirements choice) {
    Source source = RenderedForms.parse(SampleModels.PLANTS + invariant);
    return written(
        source, new Synthesizer().withStateRequirements(choice).synthesize(source.model()));
  }

  @Test
  void theOptionForStateRequirementsIsNamedOnlyWhereItHelps() {
    String option = "--state-requirements guards";
    String invariant = " invariant not (Belt.On and Fan.On);";
    written("requirement" + invariant, StateRequirements.KEEP).say("generators refuse").say(option);
    written("requirement" + invariant, StateRequirements.GUARDS).neverSay("generators refuse");
    written("plant" + invariant, StateRequirements.KEEP).say("generators refuse").neverSay(option);
    written("", StateRequirements.KEEP).neverSay("generators refuse");
  }

  @Test
  void theRefusedStepSurvivesTheCutOfALongTrace() {
    List<Trace.Step> steps =
        IntStream.range(0, 200)
            .mapToObj(i -> new Trace.Step(Name.of("e" + i), true, List.of()))
            .toList();
    Trace trace = new Trace(List.of(), steps, true, OptionalInt.of(100));
    Trouble trouble =
        new Trouble(Trouble.Cause.BLOCKING, Position.NONE, "stuck", Optional.of(trace));
    RenderedForms forms = empty(true, new Explanation.Conflict(List.of(), trouble, true));
    forms.say("101 e100").say("the guard refuses this step").say("200 e199");
    assertFalse(forms.text().contains("e99"), forms.text());
  }
}
