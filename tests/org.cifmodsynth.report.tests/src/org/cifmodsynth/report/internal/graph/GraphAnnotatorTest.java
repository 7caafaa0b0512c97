package org.cifmodsynth.report.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.GraphFormat;
import org.cifmodsynth.report.internal.RenderedForms;
import org.cifmodsynth.report.internal.SampleModels;
import org.junit.jupiter.api.Test;

class GraphAnnotatorTest {
  private static final String TURNS =
      """
      requirement Turns:
        location A: initial; marked; edge Belt.start goto B;
        location B: marked; edge Fan.start goto A;
      end
      """;

  private static Model model(String requirements) {
    return RenderedForms.parse(SampleModels.PLANTS + requirements).model();
  }

  private static AnnotatedGraph automata(String requirements) {
    Analysis analysis = new Synthesizer().check(model(requirements));
    return AnnotatedGraph.ofAutomata(analysis, Culprits.of(analysis));
  }

  private static Set<String> links(AnnotatedGraph graph, Predicate<GraphLink> wanted) {
    FoldedGraph folded = FoldedGraph.of(graph, GraphViewOptions.of(LevelOfDetail.AUTOMATA));
    Set<String> links = new TreeSet<>();
    for (GraphLink link : folded.links().stream().filter(wanted).toList()) {
      Stream<String> ends =
          Stream.of(link.from(), link.to()).map(end -> folded.nodes().get(end).label().get(0));
      links.add(
          (link.tie() ? ends.sorted() : ends).collect(Collectors.joining(link.tie() ? "=" : ">"))
              + (link.label().isEmpty() ? "" : " " + link.label()));
    }
    return links;
  }

  @Test
  void onlyTheArrowsThatBlockAreBlamed() {
    String requirements =
        """
        requirement Belt.stop needs Fan.On and Button.Down;
        requirement Fan.stop needs Belt.On;
        Lamp: Motor();
        requirement Lamp.start needs Belt.Off;
        requirement Belt.start needs Lamp.Off;
        """;
    Explanation explanation = new Synthesizer().explain(model(requirements));
    AnnotatedGraph explained =
        AnnotatedGraph.ofAutomata(
            explanation.synthesis().analysis(),
            Culprits.of(explanation.conflicts(), explanation.guards()));
    for (AnnotatedGraph graph : List.of(automata(requirements), explained)) {
      assertEquals(
          Set.of("Belt>Fan m.cif:13", "Fan>Belt m.cif:14"),
          links(graph, link -> link.emphasis() == Emphasis.CULPRIT));
      assertEquals(
          Set.of("Belt>Lamp", "Lamp>Belt"),
          links(graph, link -> link.emphasis() == Emphasis.CYCLE));
    }
  }

  @Test
  void sharedEventsAndStateRequirementsTieAutomata() {
    assertEquals(Set.of("Belt=Turns", "Fan=Turns"), links(automata(TURNS), link -> true));
    assertEquals(
        Set.of("Belt=Fan"),
        links(automata("requirement not (Belt.On and Fan.On);"), GraphLink::tie));
  }

  @Test
  void otherToolsGetVerticesUnlessTheyAskForAutomata() {
    Analysis analysis = new Synthesizer().check(model(TURNS));
    String vertices = GraphFormat.GRAPHML.render("m", analysis, GraphDetail.AUTO, Monitor.NONE);
    assertEquals(analysis.graph().vertices().size(), vertices.split("<node ").length - 1);
    assertTrue(vertices.contains("Belt, Turns share Belt.start"), vertices);
    String automata = GraphFormat.DOT.render("m", analysis, GraphDetail.AUTOMATA, Monitor.NONE);
    assertEquals(2, automata.lines().filter(line -> line.contains("dir=none")).count());
    String picture = GraphFormat.SVG.render("m", analysis, GraphDetail.AUTO, Monitor.NONE);
    assertTrue(picture.contains("they share Fan.start"), picture);
  }
}
