package org.cifmodsynth.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.cifmodsynth.commands.internal.Command;
import org.cifmodsynth.commands.internal.Commands;
import org.cifmodsynth.commands.internal.Host;
import org.cifmodsynth.commands.internal.options.CommandSyntax;
import org.cifmodsynth.core.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Runs what the README and the manual show. A page's fenced blocks run in order, in a folder that
 * has a copy of the examples:
 *
 * <ul>
 *   <li>{@code cif title="NAME"} is saved under that name;
 *   <li>in {@code console}, each command after {@code $} must print the lines below it, where
 *       {@code ...} stands for any text;
 *   <li>in {@code sh}, each command of ours must be well-formed, and succeed if it names an
 *       example;
 *   <li>{@code java} must compile and run. Statements are put in a main method, and may use a
 *       {@code model}.
 * </ul>
 */
class DocumentationTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^ *```(\\w+)(?: title=\"(.*?)\")?\n(.*?)^ *```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^ *(?:\\w+=(?:'[^']*'|\\S*) )*(?:bin/)?cifmodsynth ([^#|>&;\n]*)");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");
  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.concurrent",
              "java.util.concurrent.atomic",
              "org.cifmodsynth.cif",
              "org.cifmodsynth.cif.model",
              "org.cifmodsynth.core",
              "org.cifmodsynth.escet",
              "org.cifmodsynth.report")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  @TempDir Path folder;
  private int exitCode;

  static Stream<String> pages() {
    return Stream.of("", "docs/", "docs/maintainers/", "examples/")
        .flatMap(place -> Stream.of(ROOT.resolve(place).toFile().list()).map(name -> place + name))
        .filter(name -> name.endsWith(".md"))
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void whatAPageShowsWorks(String page) throws Exception {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      for (Path file : files.filter(each -> !each.toString().endsWith(".ctrlsys.cif")).toList()) {
        Files.copy(file, folder.resolve(ROOT.relativize(file)));
      }
    }
    Matcher block = blocks(page);
    while (block.find()) {
      String body = block.group(3).stripIndent();
      if (block.group(2) != null) {
        Files.writeString(folder.resolve(block.group(2)), body);
      } else if (block.group(1).equals("console")) {
        runSession(body);
      } else if (block.group(1).equals("sh")) {
        runScript(body);
      } else if (block.group(1).equals("java")) {
        runJava(body);
      }
    }
  }

  @Test
  void thePagesHaveEachKindOfBlockThatIsRun() throws IOException {
    Set<String> kinds = new HashSet<>();
    for (String page : pages().toList()) {
      blocks(page).results().forEach(block -> kinds.add(block.group(1)));
    }
    assertTrue(kinds.containsAll(Set.of("cif", "console", "sh", "java")), kinds::toString);
  }

  @Test
  void theReferenceNamesEveryOption() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/command-line.md"));
    for (CommandLine command :
        CommandSyntax.program(Command.descriptions()).getSubcommands().values()) {
      assertTrue(page.contains("`" + command.getCommandName()), command.getCommandName());
      command
          .getCommandSpec()
          .options()
          .forEach(
              option ->
                  assertTrue(page.contains("`" + option.longestName()), option.longestName()));
    }
  }

  private static Matcher blocks(String page) throws IOException {
    return BLOCK.matcher(Files.readString(ROOT.resolve(page)).replace("\r\n", "\n"));
  }

  private void runSession(String session) {
    for (String turn : session.split("(?m)^\\$ ")) {
      if (turn.isBlank()) {
        continue;
      }
      String[] parts = turn.split("\n", 2);
      Matcher command = COMMAND.matcher(parts[0]);
      boolean ours = command.find();
      assertTrue(ours || parts[0].equals("echo $?"), "this test cannot run " + parts[0]);
      String printed = ours ? run(command.group(1)) : exitCode + "\n";
      String pattern =
          Stream.of(parts[1].strip().split("\\s*\\.\\.\\.\\s*", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining("(?s:.*?)"));
      assertTrue(printed.strip().matches(pattern), parts[0] + " printed:\n" + printed);
    }
  }

  private void runScript(String script) {
    Matcher command = COMMAND.matcher(script.replace("\\\n", " "));
    while (command.find()) {
      String line = command.group(1);
      String printed = run(line);
      assertFalse(
          printed.startsWith("cifmodsynth: error") && !printed.contains("existing folder"),
          line + ": " + printed);
      assertTrue(exitCode == 0 || !line.contains("examples/"), line + ": " + printed);
    }
  }

  private String run(String line) {
    StringBuilder printed = new StringBuilder();
    Host host = Host.of(folder, printed::append, printed::append, choice -> Engine.builtin());
    exitCode = Commands.run(List.of(line.replaceAll("['\"]", "").strip().split(" +")), host);
    return printed.toString().replace(folder + File.separator, "");
  }

  private void runJava(String snippet) throws IOException, InterruptedException {
    Matcher declared = CLASS.matcher(snippet);
    boolean whole = declared.find();
    String name = whole ? declared.group(1) : "Snippet";
    String statements = snippet.replaceAll("(?m)^import .*\n", "");
    if (!statements.contains("Model model")) {
      statements =
          "Model model = Cif.read(Path.of(\"examples/lock/lock.cif\")).model();\n" + statements;
    }
    String wrapped =
        IMPORTS
            + "class Snippet { public static void main(String[] args) throws Exception {\n"
            + statements
            + "}}";
    Path file = Files.writeString(folder.resolve(name + ".java"), whole ? snippet : wrapped);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] options = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()
    };
    int failed = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options);
    assertEquals(0, failed, errors.toString(StandardCharsets.UTF_8));
    String output = JavaProcess.output(JavaProcess.in(folder, name), 0);
    Matcher promise = Pattern.compile("// prints (.*)").matcher(snippet);
    while (promise.find()) {
      assertTrue(
          output.lines().anyMatch(promise.group(1)::equals), promise.group() + ", but:\n" + output);
    }
  }
}
