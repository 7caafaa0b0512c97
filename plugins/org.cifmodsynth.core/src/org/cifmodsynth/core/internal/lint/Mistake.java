package org.cifmodsynth.core.internal.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.internal.util.ShortList;

/**
 * One mistake at one place.
 *
 * @param subject the event or automaton that it is about, which tells instances apart
 * @param advice what to do next; empty if the fault says it
 */
record Mistake(
    Kind kind,
    Position position,
    Name subject,
    String fault,
    String advice,
    List<Diagnostic.Note> notes) {
  private static final int NAMED = 3;

  /** Mistakes of one kind at one place are told once. */
  enum Kind {
    START,
    MARKING,
    NO_EFFECT,
    READS_REQUIREMENT,
    EVENT
  }

  Mistake(Kind kind, Position position, Name subject, String fault, String advice) {
    this(kind, position, subject, fault, advice, List.of());
  }

  /** Tells whether it or a note is at one of some places, given as text. */
  boolean pointsAtAny(Set<String> places) {
    boolean any = places.contains(position.toString());
    for (Diagnostic.Note note : notes) {
      any |= places.contains(note.position().toString());
    }
    return any;
  }

  /** Words mistakes in the order of the text. The instances of a definition share one warning. */
  static List<Diagnostic> warnings(List<Mistake> mistakes) {
    // Places are compared as text, since the first comparison of records costs start-up time.
    Map<String, List<Mistake>> alike = new LinkedHashMap<>();
    Map<String, Integer> files = new HashMap<>();
    for (Mistake mistake : mistakes) {
      alike
          .computeIfAbsent(mistake.kind + " " + mistake.position, key -> new ArrayList<>())
          .add(mistake);
      files.putIfAbsent(mistake.position.file(), files.size());
    }
    return alike.values().stream()
        .map(Mistake::warning)
        .sorted(
            Comparator.comparing(
                Diagnostic::position,
                Comparator.comparing((Position at) -> files.getOrDefault(at.file(), 0))
                    .thenComparing(Position::line)
                    .thenComparing(Position::column)))
        .toList();
  }

  private static Diagnostic warning(List<Mistake> alike) {
    Mistake first = alike.get(0);
    List<String> others =
        alike.stream()
            .map(Mistake::subject)
            .distinct()
            .skip(1)
            .map(name -> "'" + name + "'")
            .toList();
    String message =
        first.fault
            + (first.advice.isEmpty() ? "" : "; " + first.advice)
            + (others.isEmpty() ? "" : " (likewise for " + ShortList.some(others, NAMED) + ")");
    return new Diagnostic(Diagnostic.Severity.WARNING, first.position, message, "", first.notes);
  }
}
