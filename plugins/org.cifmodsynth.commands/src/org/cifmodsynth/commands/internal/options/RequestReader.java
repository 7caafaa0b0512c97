package org.cifmodsynth.commands.internal.options;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.cifmodsynth.commands.internal.files.UserPaths;
import org.cifmodsynth.core.ControllerChecker;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.StateRequirements;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.report.GraphDetail;
import org.cifmodsynth.report.GraphFormat;
import org.cifmodsynth.report.internal.result.Demand;
import picocli.CommandLine.ParseResult;

/** Turns parsed words into a request, and refuses values that make no sense. */
final class RequestReader {
  private static final double LONGEST_TIMEOUT_SECONDS = 1e9;
  private static final long LARGEST_BUDGET = 1L << 50;

  private final CommandDescription command;
  private final ParseResult parsed;
  private final Path directory;

  RequestReader(CommandDescription command, ParseResult parsed, Path directory) {
    this.command = command;
    this.parsed = parsed;
    this.directory = directory;
  }

  Request request() {
    List<String> models = models();
    Reduction reduction = choice(Option.REDUCTION, Reduction.values()).orElse(Reduction.LAYERED);
    int threads = threads();
    return new Request(
        command.name(),
        models,
        output(models.size()),
        path(Option.REPORT, models.size()),
        synthesizer().withReduction(reduction).withThreads(threads),
        reduction,
        engine(),
        choice(Option.REQUIRE, Demand.values()),
        choice(Option.DETAIL, GraphDetail.values()).orElse(GraphDetail.AUTO),
        timeout(),
        threads,
        budget(),
        flags());
  }

  private List<String> models() {
    List<String> models = parsed.matchedPositionalValue(0, List.of());
    if (models.isEmpty() || models.contains("")) {
      throw new UsageException(command.name() + " needs the name of a model");
    } else if (models.size() > 1 && !command.takesSeveralModels()) {
      throw new UsageException(command.name() + " takes one model, not " + models.size());
    }
    return List.copyOf(models);
  }

  /** All meanings of {@code -o} have the same name, so one of them finds the value. */
  private Optional<String> output(int models) {
    Optional<String> output = path(Option.SYSTEM_OUTPUT, models);
    String name = output.orElse("");
    if (command.options().contains(Option.GRAPH_OUTPUT)) {
      if (GraphFormat.of(name).isEmpty()) {
        throw new UsageException(
            "graph needs -o FILE, with a name that ends in .svg, .dot or .graphml");
      }
    } else if (!command.options().contains(Option.PROBLEMS_OUTPUT)
        && name.toLowerCase(Locale.ROOT).endsWith(".cifx")
        && !isFolder(name)) {
      throw new UsageException(
          "cannot write "
              + name
              + ": .cifx is CIF as XML, and cifmodsynth writes text; use a name that ends in .cif");
    }
    return output;
  }

  private Synthesizer synthesizer() {
    try {
      return new Synthesizer()
          .withStateRequirements(
              choice(Option.STATE_REQUIREMENTS, StateRequirements.values())
                  .orElse(StateRequirements.KEEP))
          .withNamespace(text(Option.NAMESPACE).orElse(""))
          .withSupervisorName(text(Option.SUPERVISOR_NAME).orElse(""));
    } catch (IllegalArgumentException badName) {
      throw new UsageException(String.valueOf(badName.getMessage()));
    }
  }

  private Request.EngineOptions engine() {
    Optional<String> home = path(Option.ESCET_HOME, 1);
    return new Request.EngineOptions(
        keyword(Option.ENGINE),
        home.isPresent() ? Optional.of(UserPaths.resolve(directory, home.get())) : Optional.empty(),
        List.copyOf(parsed.matchedOptionValue(Option.ESCET_OPTION.longName(), List.<String>of())));
  }

  private Set<Option> flags() {
    Set<Option> flags = EnumSet.noneOf(Option.class);
    for (Option option : Option.values()) {
      if (option.valueLabel().isEmpty() && parsed.matchedOptionValue(option.longName(), false)) {
        flags.add(option);
      }
    }
    if (flags.containsAll(
        Set.of(Option.NO_BOUNDED_RESPONSE, Option.NO_NON_BLOCKING, Option.NO_CONFLUENCE))) {
      throw new UsageException("all checks are turned off; leave at least one on");
    }
    return flags;
  }

  private Optional<String> text(Option option) {
    return parsed.hasMatchedOption(option.longName())
        ? Optional.of(parsed.matchedOptionValue(option.longName(), ""))
        : Optional.empty();
  }

  private Optional<String> path(Option option, int models) {
    Optional<String> text = text(option);
    if (text.isPresent() && text.get().isEmpty()) {
      throw new UsageException(option.longName() + " needs a path");
    } else if (text.isPresent() && models > 1 && !isFolder(text.get())) {
      throw new UsageException(
          "with several models, "
              + option.longName()
              + " must name an existing folder, and '"
              + text.get()
              + "' is none");
    }
    return text;
  }

  private boolean isFolder(String path) {
    return Files.isDirectory(UserPaths.resolve(directory, path));
  }

  private Optional<String> keyword(Option option) {
    Optional<String> text = text(option);
    if (text.isEmpty()) {
      return text;
    }
    String keyword = text.get().toLowerCase(Locale.ROOT);
    if (!option.keywords().contains(keyword)) {
      throw wrongValue(option, "one of " + String.join(", ", option.keywords()), text.get());
    }
    return Optional.of(keyword);
  }

  private <E extends Enum<E>> Optional<E> choice(Option option, E[] values) {
    Optional<String> keyword = keyword(option);
    return keyword.isEmpty()
        ? Optional.empty()
        : Optional.of(values[option.keywords().indexOf(keyword.get())]);
  }

  private Optional<Duration> timeout() {
    Optional<String> text = text(Option.TIMEOUT);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double seconds =
        Math.min(positive(Option.TIMEOUT, text.get()).doubleValue(), LONGEST_TIMEOUT_SECONDS);
    return Optional.of(Duration.ofNanos(Math.round(seconds * 1e9)));
  }

  private int threads() {
    Optional<String> text = text(Option.THREADS);
    if (text.isEmpty()) {
      return Runtime.getRuntime().availableProcessors();
    }
    try {
      return positive(Option.THREADS, text.get()).intValueExact();
    } catch (ArithmeticException e) {
      throw wrongValue(Option.THREADS, "a whole number of threads", text.get());
    }
  }

  private long budget() {
    Optional<String> text = text(Option.BUDGET);
    if (text.isEmpty()) {
      return ControllerChecker.DEFAULT_BUDGET;
    }
    if (!text.get().matches("[0-9]+([eE][0-9]{1,2})?")) {
      throw wrongValue(Option.BUDGET, "a whole number of steps, such as 500000 or 1e9", text.get());
    }
    return new BigDecimal(text.get()).min(BigDecimal.valueOf(LARGEST_BUDGET)).longValue();
  }

  private static BigDecimal positive(Option option, String text) {
    try {
      BigDecimal number = new BigDecimal(text);
      if (number.signum() <= 0) {
        throw wrongValue(option, "a number above 0", text);
      }
      return number;
    } catch (NumberFormatException e) {
      throw wrongValue(option, "a number above 0", text);
    }
  }

  private static UsageException wrongValue(Option option, String wanted, String text) {
    return new UsageException(option.longName() + " takes " + wanted + ", not '" + text + "'");
  }
}
