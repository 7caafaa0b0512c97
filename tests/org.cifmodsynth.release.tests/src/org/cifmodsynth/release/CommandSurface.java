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
import org.cifmodsynth.report.internal.command.Syntax;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What scripts give to the command line, and what they get back. */
final class CommandSurface {
  private static final List<String> COMMANDS_ON_ALL_MODELS =
      List.of("check --require cnms", "synth --count --reduction paper", "verify");
  private static final List<String> COMMANDS_ON_ONE_MODEL = List.of("graph -o g.dot", "reduce");

  private CommandSurface() {}

  /** Each command, each name of each of its options, and each keyword that the option takes. */
  static List<String> flags() {
    List<String> lines = new ArrayList<>();
    addFlags("cifmodsynth", Syntax.program(), lines);
    return lines;
  }

  private static void addFlags(String command, CommandLine syntax, List<String> lines) {
    lines.add(command);
    for (OptionSpec option : syntax.getCommandSpec().options()) {
      for (String name : option.names()) {
        lines.add(command + " " + name + (option.arity().min() > 0 ? " VALUE" : ""));
      }
      if (option.completionCandidates() != null) {
        for (String keyword : option.completionCandidates()) {
          lines.add(command + " " + option.longestName() + " " + keyword);
        }
      }
    }
    syntax.getSubcommands().forEach((name, sub) -> addFlags(command + " " + name, sub, lines));
  }

  /** The path and type of each field that the commands print for this module's models. */
  static List<String> jsonFields(Path work) throws IOException {
    List<Path> models = new ArrayList<>();
    for (Path model : Release.list(Path.of("models"))) {
      models.add(Files.copy(model, work.resolve(model.getFileName())));
    }
    List<String> lines = new ArrayList<>();
    for (String command : COMMANDS_ON_ALL_MODELS) {
      addFields(command, work, models, lines);
    }
    for (Path model : models) {
      addFields("explain --count", work, List.of(model), lines);
    }
    for (String command : COMMANDS_ON_ONE_MODEL) {
      addFields(command, work, List.of(work.resolve("crossing.cif")), lines);
    }
    return lines;
  }

  private static void addFields(String command, Path work, List<Path> models, List<String> lines) {
    List<String> words = List.of(command.split(" "));
    Run run = Run.ofJar(work, words, "--json", models);
    assertEquals(models.size(), run.out().lines().count(), run::toString);
    run.out().lines().forEach(line -> add(words.get(0) + " ", JsonParser.parseString(line), lines));
  }

  private static void add(String path, JsonElement value, List<String> lines) {
    if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((key, field) -> add(path + "." + key, field, lines));
    } else if (value.isJsonArray()) {
      lines.add(path + ": array");
      value.getAsJsonArray().forEach(element -> add(path + "[]", element, lines));
    } else if (value instanceof JsonPrimitive simple) {
      lines.add(
          path + ": " + (simple.isString() ? "string" : simple.isNumber() ? "number" : "bool"));
    } else {
      lines.add(path + ": null");
    }
  }
}
