package org.cifmodsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.ControllerFinding;
import org.cifmodsynth.core.PaperAnalysis;
import org.cifmodsynth.core.Reason;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Trouble;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.report.internal.result.Status;
import org.cifmodsynth.report.internal.wording.English;

/** What scripts get back from the command line: fields, keywords and exit codes. */
final class JsonSurface {
  private static final List<String> ON_ALL_MODELS =
      List.of(
          "check --require cnms",
          "synth --count",
          "synth --reduction paper",
          "verify",
          "check-controller -o .");
  private static final List<String> ON_ONE_MODEL =
      List.of("graph -o g.dot", "reduce", "explain --reduction paper", "check --report r.html");

  private final Path work;
  private final List<String> lines = new ArrayList<>();

  private JsonSurface(Path work) {
    this.work = work;
  }

  /** The path and type of each field that this module's models give, and every keyword. */
  static List<String> lines(Path work) throws IOException {
    List<Path> models = new ArrayList<>();
    for (Path model : Release.list(Path.of("models"))) {
      models.add(Files.copy(model, work.resolve(model.getFileName())));
    }
    JsonSurface surface = new JsonSurface(work);
    ON_ALL_MODELS.forEach(command -> surface.addFields(command, models));
    models.forEach(model -> surface.addFields("explain --count", List.of(model)));
    List<Path> one = List.of(work.resolve("crossing.cif"));
    ON_ONE_MODEL.forEach(command -> surface.addFields(command, one));
    surface.addKeywords();
    return surface.lines;
  }

  private void addKeywords() {
    for (Status status : Status.values()) {
      lines.add("status = " + English.keyword(status) + ", exit code " + status.exitCode());
    }
    addKeywords("severity", Diagnostic.Severity.values());
    addKeywords("reduction", Reduction.values());
    addKeywords("class", PaperAnalysis.ModelClass.values());
    addKeywords("verdict", Verdict.values());
    addKeywords("cause of a reason", Reason.Cause.values());
    addKeywords("cause of a trouble", Trouble.Cause.values());
    addKeywords("cause of a loss", Kind.PLANT, Kind.REQUIREMENT, Kind.SUPERVISOR);
    addKeywords("holds", ControllerCheck.Holds.values());
    addKeywords("fault of a finding", ControllerFinding.Fault.values());
    for (PaperAnalysis.Property property : PaperAnalysis.Property.values()) {
      lines.add("property = " + property.number());
    }
  }

  private void addKeywords(String field, Enum<?>... values) {
    for (Enum<?> value : values) {
      lines.add(field + " = " + English.keyword(value));
    }
  }

  private void addFields(String command, List<Path> models) {
    List<String> words = List.of(command.split(" "));
    Run run = Run.ofJar(work, words, "--json", models);
    assertEquals(models.size(), run.out().lines().count(), run::toString);
    run.out().lines().forEach(line -> add(words.get(0) + " ", JsonParser.parseString(line)));
  }

  private void add(String path, JsonElement value) {
    if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((key, field) -> add(path + "." + key, field));
    } else if (value.isJsonArray()) {
      lines.add(path + ": array");
      value.getAsJsonArray().forEach(element -> add(path + "[]", element));
    } else if (value instanceof JsonPrimitive simple) {
      lines.add(
          path + ": " + (simple.isString() ? "string" : simple.isNumber() ? "number" : "bool"));
      // This is the one keyword that no enumeration stands behind.
      if (path.endsWith(".kind")) {
        lines.add("kind = " + simple.getAsString());
      }
    } else {
      lines.add(path + ": null");
    }
  }
}
