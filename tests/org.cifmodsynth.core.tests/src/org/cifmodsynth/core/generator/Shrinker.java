package org.cifmodsynth.core.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;

/** Cuts a generated model down for as long as a check fails on it in the same way. */
public final class Shrinker {
  private static final List<Cut> CUTS =
      List.of(
          new Cut("(?ms)^(plant|requirement) \\w+:$.*?^end\n", ""),
          new Cut("(?m)^@@.*\n", ""),
          new Cut("(?m)^group \\w+:\nend\n", ""),
          new Cut("(?m)^  location .*\n(    .*\n)*", ""),
          new Cut("(?m)^.*;\n", ""),
          new Cut("(?m):\n    .*;\n(?!    )", ";\n"),
          new Cut(" when .*?(?= do | goto )", ""),
          new Cut(" do .*?(?= goto )", ""),
          new Cut("(?<=\\()(not )?[\\w.]+ (or|and|=>|<=>) ", ""),
          new Cut(" (or|and|=>|<=>) (\\([^()]*\\)|[\\w.]+)", ""),
          new Cut("\\([^()]*\\)", "true"),
          new Cut("\\([^()]*\\)", "false"));

  private Shrinker() {}

  /**
   * Runs a check on a seed's model.
   *
   * @throws AssertionError with the shrunk model, if the check throws anything
   */
  public static void check(long seed, Consumer<Model> check) {
    check("seed " + seed, ModelGenerator.text(seed), check);
  }

  /** Runs a check on a seed's model with goals. */
  public static void checkWithGoals(long seed, Consumer<Model> check) {
    check("seed " + seed + " with goals", ModelGenerator.textWithGoals(seed), check);
  }

  /** Runs a check on a model that is laid out like a generated one. */
  public static void check(String name, String text, Consumer<Model> check) {
    Optional<Throwable> failure = failure(text, check);
    if (failure.isPresent()) {
      String small = shrink(text, kind(failure.get()), check);
      Throwable cause = failure(small, check).orElse(failure.get());
      throw new AssertionError(name + ": " + cause.getMessage() + "\n" + small, cause);
    }
  }

  private static String shrink(String text, String kind, Consumer<Model> check) {
    String small = text;
    for (String before = ""; !before.equals(small); ) {
      before = small;
      for (Cut cut : CUTS) {
        List<String> options = cut.options(small);
        for (int i = options.size() - 1; i >= 0; i--) {
          if (i < options.size()
              && failure(options.get(i), check).map(Shrinker::kind).equals(Optional.of(kind))) {
            small = options.get(i);
            options = cut.options(small);
          }
        }
      }
    }
    return small;
  }

  private static Optional<Throwable> failure(String text, Consumer<Model> check) {
    try {
      check.accept(Cif.parse(text, "generated.cif", ReadOptions.DEFAULT).model());
      return Optional.empty();
    } catch (AssertionError | RuntimeException e) {
      return Optional.of(e);
    }
  }

  /**
   * Two failures are alike when they come from the same lines, and a refusal has the same words.
   */
  private static String kind(Throwable failure) {
    StringBuilder kind = new StringBuilder(failure.getClass().getName());
    if (failure instanceof ModelException) {
      kind.append(failure.getMessage().replaceAll("\\d+|'[^']*'", ""));
    }
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getClassName().equals(Shrinker.class.getName())) {
        break;
      }
      kind.append(frame.getFileName()).append(frame.getLineNumber());
    }
    return kind.toString();
  }

  private record Cut(Pattern pattern, String replacement) {
    Cut(String regex, String replacement) {
      this(Pattern.compile(regex), replacement);
    }

    List<String> options(String text) {
      List<String> options = new ArrayList<>();
      for (Matcher match = pattern.matcher(text); match.find(); ) {
        options.add(text.substring(0, match.start()) + replacement + text.substring(match.end()));
      }
      return options;
    }
  }
}
