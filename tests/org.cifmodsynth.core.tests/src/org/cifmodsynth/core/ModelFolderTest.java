package org.cifmodsynth.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.core.PaperAnalysis.PropertyResult;
import org.cifmodsynth.core.oracle.Judge;
import org.cifmodsynth.core.oracle.Oracle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each model under {@code models}. Its comments of the form {@code // key: value} say what to
 * expect; {@code docs/testing.md} lists the keys.
 */
class ModelFolderTest {
  private static final Pattern EXPECTATION = Pattern.compile("(?m)^// ([a-z]+): (.*)$");

  static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("models"))) {
      return files.filter(file -> file.toString().endsWith(".cif")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyWayToSynthesizeAgreesWithTheOracle(Path file) {
    Agreement.inEveryWay(Cif.read(file).model());
  }

  @ParameterizedTest
  @MethodSource("models")
  void theCommentsHold(Path file) throws IOException {
    Map<String, String> expected = new LinkedHashMap<>();
    EXPECTATION
        .matcher(Files.readString(file))
        .results()
        .forEach(match -> expected.put(match.group(1), match.group(2)));
    assertTrue(expected.keySet().containsAll(List.of("verdict", "states")), file.toString());

    Model model = Cif.read(file).model();
    Judge judge = new Judge(model);
    Analysis analysis = judge.judge(new Synthesizer().check(model));
    Map<String, String> actual = new LinkedHashMap<>();
    expected.keySet().forEach(key -> actual.put(key, found(key, model, judge.oracle(), analysis)));
    assertEquals(expected, actual, file.toString());
  }

  private static String found(String key, Model model, Oracle oracle, Analysis analysis) {
    Analysis.Layers layers = analysis.layers().orElseThrow();
    return switch (key) {
      case "verdict" -> oracle.verdict().name().toLowerCase(Locale.ROOT);
      case "states" -> Integer.toString(oracle.controlled().states().size());
      case "problems" ->
          list(
              analysis.partialProblems().stream()
                  .map(problem -> list(problem.automata().stream().map(Name::toString), " ")),
              " | ");
      case "causes" ->
          list(
              analysis.partialProblems().stream()
                  .flatMap(problem -> problem.reasons().stream().map(Reason::cause))
                  .distinct()
                  .sorted()
                  .map(Enum::name),
              " ");
      case "layers" ->
          "free %d, settled %d, verified %d"
              .formatted(layers.free(), layers.settled(), layers.verified());
      case "dead" ->
          list(AnalysisChecks.deadEvents(new Synthesizer().synthesize(model)).stream(), " ");
      case "vertices" -> vertices(analysis);
      case "plants" -> vertices(new Synthesizer().withReduction(Reduction.PAPER).check(model));
      case "class" -> analysis.paper().orElseThrow().modelClass().name();
      case "breaks" -> properties(analysis, result -> !result.violations().isEmpty());
      case "normalized" -> properties(analysis, PropertyResult::normalized);
      default -> throw new AssertionError("no such expectation: " + key);
    };
  }

  private static String vertices(Analysis analysis) {
    return list(
        analysis.graph().vertices().stream()
            .map(vertex -> list(vertex.members().stream().map(Name::toString), " ")),
        " | ");
  }

  private static String properties(Analysis analysis, Predicate<PropertyResult> wanted) {
    List<PropertyResult> results = analysis.paper().orElseThrow().properties();
    return list(results.stream().filter(wanted).map(result -> result.property().number()), " ");
  }

  private static String list(Stream<String> items, String separator) {
    String text = items.collect(Collectors.joining(separator));
    return text.isEmpty() ? "none" : text;
  }
}
