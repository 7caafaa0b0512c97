package org.cifmodsynth.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.report.internal.result.Outcome;

/** One finished command, with all that it printed. */
public record Run(int exitCode, String out, String err, List<Outcome> outcomes) {
  /** Runs a command line, whose words are separated by spaces, with the built-in engine. */
  public static Run in(Path folder, String line) {
    return in(folder, line, host -> host);
  }

  public static Run in(Path folder, String line, UnaryOperator<Host> change) {
    return of(folder, List.of(line.split(" ")), choice -> Engine.builtin(), change);
  }

  public static Run of(
      Path folder,
      List<String> arguments,
      Function<EngineChoice, Engine> engines,
      UnaryOperator<Host> change) {
    StringBuilder out = new StringBuilder();
    StringBuilder err = new StringBuilder();
    List<Outcome> outcomes = new ArrayList<>();
    Host host = Host.of(folder, out::append, err::append, engines).withListener(outcomes::add);
    int exitCode = Commands.run(arguments, change.apply(host));
    String prefix = folder + File.separator;
    return new Run(
        exitCode, out.toString().replace(prefix, ""), err.toString().replace(prefix, ""), outcomes);
  }

  public List<JsonObject> json() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  public List<String> field(String name) {
    return json().stream()
        .map(object -> object.has(name) ? object.get(name).getAsString() : "-")
        .toList();
  }

  public Run expect(int code) {
    assertEquals(code, exitCode, out + err);
    return this;
  }

  public Run says(String text) {
    assertTrue(out.replaceAll("\\s+", " ").contains(text), out);
    return this;
  }

  public Run complains(String text) {
    assertTrue(err.contains(text), err);
    return this;
  }
}
