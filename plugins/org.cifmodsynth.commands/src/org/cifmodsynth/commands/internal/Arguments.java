package org.cifmodsynth.commands.internal;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.GraphFormat;
import org.cifmodsynth.report.internal.result.Demand;
import org.cifmodsynth.report.internal.text.English;
import picocli.CommandLine.ParseResult;

/** Turns parsed arguments into a request, and refuses those that make no sense. */
final class Arguments {
  private static final double LONGEST_TIMEOUT_SECONDS = 1e9;

  private final Command command;
  private final ParseResult parsed;
  private final Host host;

  Arguments(Command command, ParseResult parsed, Host host) {
    this.command = command;
    this.parsed = parsed;
    this.host = host;
  }

  Request request() {
    List<String> models = models();
    Optional<String> output = path("--output", models.size());
    if (command == Command.GRAPH && (output.isEmpty() || GraphFormat.of(output.get()).isEmpty())) {
      throw new UsageException(
          "graph needs -o FILE, with a name that ends in .svg, .dot or .graphml");
    }
    return new Request(
        command,
        models,
        output,
        path("--report", models.size()),
        choice("--reduction", Reduction.values()).orElse(Reduction.LAYERED),
        engine(),
        choice("--require", Demand.values()),
        choice("--detail", GraphDetail.values()).orElse(GraphDetail.AUTO),
        timeout(),
        threads(),
        parsed.matchedOptionValue("--count", false),
        parsed.matchedOptionValue("--json", false));
  }

  private List<String> models() {
    List<String> models = parsed.matchedPositionalValue(0, List.of());
    String name = English.keyword(command);
    if (models.isEmpty() || models.contains("")) {
      throw new UsageException(name + " needs the name of a model");
    } else if (models.size() > 1 && !command.takesSeveralModels()) {
      throw new UsageException(name + " takes one model, not " + models.size());
    }
    return List.copyOf(models);
  }

  private EngineChoice engine() {
    Optional<String> home = path("--escet-home", 1);
    return new EngineChoice(
        choice("--engine", EngineChoice.Preference.values()).orElse(EngineChoice.Preference.AUTO),
        home.isPresent() ? Optional.of(host.resolve(home.get())) : Optional.empty(),
        List.copyOf(parsed.matchedOptionValue("--escet-option", List.<String>of())));
  }

  private Optional<String> text(String option) {
    return parsed.hasMatchedOption(option)
        ? Optional.of(parsed.matchedOptionValue(option, ""))
        : Optional.empty();
  }

  private Optional<String> path(String option, int models) {
    Optional<String> text = text(option);
    if (text.isPresent() && text.get().isEmpty()) {
      throw new UsageException(option + " needs a path");
    } else if (text.isPresent() && models > 1 && !Files.isDirectory(host.resolve(text.get()))) {
      throw new UsageException(
          "with several models, "
              + option
              + " must name an existing folder, and '"
              + text.get()
              + "' is none");
    }
    return text;
  }

  private <E extends Enum<E>> Optional<E> choice(String option, E[] values) {
    Optional<String> text = text(option);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    List<String> keywords = CommandSyntax.keywords(values);
    int index = keywords.indexOf(text.get().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new UsageException(
          option + " takes one of " + String.join(", ", keywords) + ", not '" + text.get() + "'");
    }
    return Optional.of(values[index]);
  }

  private Optional<Duration> timeout() {
    Optional<String> text = text("--timeout");
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double seconds =
        Math.min(positive("--timeout", text.get()).doubleValue(), LONGEST_TIMEOUT_SECONDS);
    return Optional.of(Duration.ofNanos(Math.round(seconds * 1e9)));
  }

  private int threads() {
    Optional<String> text = text("--threads");
    if (text.isEmpty()) {
      return Runtime.getRuntime().availableProcessors();
    }
    try {
      return positive("--threads", text.get()).intValueExact();
    } catch (ArithmeticException e) {
      throw new UsageException(
          "--threads takes a whole number of threads, not '" + text.get() + "'");
    }
  }

  private static BigDecimal positive(String option, String text) {
    String complaint = option + " takes a number above 0, not '" + text + "'";
    try {
      BigDecimal number = new BigDecimal(text);
      if (number.signum() <= 0) {
        throw new UsageException(complaint);
      }
      return number;
    } catch (NumberFormatException e) {
      throw new UsageException(complaint);
    }
  }
}
