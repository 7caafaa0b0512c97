package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifmodsynth.cif.model.Name;

/**
 * Gathers components whose names start alike. Names are cut into words at dots and underscores, and
 * numbers count as equal, so it finds the structure of models with and without groups.
 */
final class NameFolds {
  private static final Pattern WORD_START = Pattern.compile("(?<=[._])");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final int MOST_PARTS = 40;
  private static final int RUNS = 10;
  private static final int FEWEST_PATTERNS = 3;

  private final AnnotatedGraph graph;
  private final Map<Integer, List<String>> words = new HashMap<>();

  NameFolds(AnnotatedGraph graph) {
    this.graph = graph;
  }

  /**
   * Splits the folds of most interest first, while there are no more than the given number. A fold
   * of no interest stays whole, and so does a series.
   */
  List<List<Integer>> refine(
      List<List<Integer>> coarse, ToIntFunction<List<Integer>> interest, int most) {
    record Candidate(List<Integer> fold, int interest) {}
    PriorityQueue<Candidate> open =
        new PriorityQueue<>(
            Comparator.comparingInt(Candidate::interest)
                .reversed()
                .thenComparing(each -> each.fold().get(0)));
    coarse.forEach(fold -> open.add(new Candidate(fold, interest.applyAsInt(fold))));
    List<List<Integer>> done = new ArrayList<>();
    while (!open.isEmpty()) {
      Candidate next = open.remove();
      List<List<Integer>> parts =
          next.interest() == 0 || isSeries(next.fold()) ? List.of() : split(next.fold());
      if (!parts.isEmpty() && done.size() + open.size() + parts.size() <= most) {
        parts.forEach(fold -> open.add(new Candidate(fold, interest.applyAsInt(fold))));
      } else {
        done.add(next.fold());
      }
    }
    return done;
  }

  /** Splits a fold of two or more components at the first word in which their names differ. */
  List<List<Integer>> split(List<Integer> fold) {
    int depth = commonWords(fold);
    boolean series = isSeries(fold);
    Map<String, List<Integer>> byWord = new LinkedHashMap<>();
    for (int component : fold) {
      List<String> name = words(component);
      String word =
          series ? Integer.toString(component) : depth < name.size() ? name.get(depth) : "";
      byWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(component);
    }
    List<List<Integer>> parts = new ArrayList<>(byWord.values());
    if (parts.size() <= MOST_PARTS) {
      return parts;
    }
    List<List<Integer>> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      List<Integer> components = new ArrayList<>();
      parts
          .subList(run * parts.size() / RUNS, (run + 1) * parts.size() / RUNS)
          .forEach(components::addAll);
      Collections.sort(components);
      runs.add(components);
    }
    return runs;
  }

  /**
   * Returns patterns that cover the names of a fold, such as {@code east.lamp_*}; the most common
   * first.
   */
  List<String> patterns(List<Integer> fold) {
    List<List<Integer>> parts = new ArrayList<>(List.of(fold));
    while (parts.size() < FEWEST_PATTERNS && !parts.stream().allMatch(this::isSeries)) {
      parts =
          new ArrayList<>(
              parts.stream()
                  .flatMap(part -> isSeries(part) ? Stream.of(part) : split(part).stream())
                  .toList());
    }
    parts.sort(Comparator.comparingInt(part -> -part.size()));
    Set<String> patterns = new LinkedHashSet<>();
    for (List<Integer> part : parts) {
      patterns.add(pattern(part));
    }
    return List.copyOf(patterns);
  }

  /** Returns what the names of a fold have in common, with a star for what they do not. */
  private String pattern(List<Integer> fold) {
    int depth = commonWords(fold);
    String[] first = WORD_START.split(name(fold.get(0)));
    boolean[] differs = new boolean[depth];
    for (int component : fold) {
      String[] other = WORD_START.split(name(component));
      for (int i = 0; i < depth; i++) {
        differs[i] |= !other[i].equals(first[i]);
      }
    }
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < depth; i++) {
      pattern.append(differs[i] ? words(fold.get(0)).get(i) : first[i]);
    }
    return isSeries(fold) ? pattern.toString() : pattern + "*";
  }

  /** Tells whether the names differ in numbers alone. */
  private boolean isSeries(List<Integer> fold) {
    List<String> first = words(fold.get(0));
    return fold.stream().allMatch(component -> words(component).equals(first));
  }

  private int commonWords(List<Integer> fold) {
    List<String> first = words(fold.get(0));
    int common = first.size();
    for (int component : fold) {
      List<String> other = words(component);
      int same = 0;
      while (same < Math.min(common, other.size()) && other.get(same).equals(first.get(same))) {
        same++;
      }
      common = same;
    }
    return common;
  }

  private List<String> words(int component) {
    return words.computeIfAbsent(
        component,
        unused -> List.of(WORD_START.split(NUMBER.matcher(name(component)).replaceAll("*"))));
  }

  private String name(int component) {
    List<Name> members = graph.components().get(component).members();
    return members.isEmpty() ? "" : members.get(0).toString();
  }
}
