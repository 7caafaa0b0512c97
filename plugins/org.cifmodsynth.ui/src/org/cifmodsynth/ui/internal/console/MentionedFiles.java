package org.cifmodsynth.ui.internal.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.workspace.WorkspaceFiles;

/**
 * The files that the console has spoken of, by the names that it shows. Names can hold spaces,
 * colons and anything else, so links are found by knowing the names and not by their looks.
 */
final class MentionedFiles {
  private static final Pattern PLACE = Pattern.compile(":([0-9]{1,9}):([0-9]{1,9})");

  private final Map<String, Known> known = new ConcurrentHashMap<>();

  /**
   * Notes the files, and returns the text with their paths in the workspace for those on disk. An
   * answer names a file in full only once; a later position with its bare name gets the path too,
   * so that each line can be linked on its own.
   */
  String shorten(String text, Collection<Path> files, WorkspaceFiles workspace) {
    Map<String, String> shown = new HashMap<>();
    Map<String, String> bareNames = new HashMap<>();
    for (Path file : files) {
      String name =
          workspace
              .find(file)
              .map(found -> found.getFullPath().makeRelative().toString())
              .orElse(file.toString());
      known.put(name, new Known(file, workspace));
      shown.put(file.toString(), name);
      bareNames.put(file.toString(), String.valueOf(file.getFileName()));
    }
    if (files.isEmpty()) {
      return text;
    }
    Pattern mention =
        Pattern.compile(
            anyOf(bareNames.keySet().stream())
                + "|(?<![^\\s(])(?:"
                + anyOf(bareNames.values().stream())
                + ")(?=:[0-9])");
    return mention
        .matcher(text)
        .replaceAll(
            match -> {
              String name = shown.getOrDefault(match.group(), match.group());
              String bare = bareNames.get(match.group());
              if (bare != null) {
                shown.put(bare, name);
              }
              return Matcher.quoteReplacement(name);
            });
  }

  private static String anyOf(Stream<String> names) {
    return names
        .sorted(Comparator.comparingInt(String::length).reversed())
        .map(Pattern::quote)
        .collect(Collectors.joining("|"));
  }

  /** Returns the names in the text, each with the line and column that follow it. */
  List<Mention> find(String text) {
    List<Mention> mentions = new ArrayList<>();
    String names = anyOf(known.keySet().stream().filter(text::contains));
    if (names.isEmpty()) {
      return mentions;
    }
    for (Matcher name = Pattern.compile(names).matcher(text); name.find(); ) {
      Known file = Objects.requireNonNull(known.get(name.group()));
      Matcher place = PLACE.matcher(text).region(name.end(), text.length());
      boolean placed = place.lookingAt();
      Position position =
          new Position(
              file.path().toString(),
              placed ? Integer.parseInt(place.group(1)) : 0,
              placed ? Integer.parseInt(place.group(2)) : 0);
      int end = placed ? place.end() : name.end();
      mentions.add(new Mention(name.start(), end - name.start(), position, file.workspace()));
    }
    return mentions;
  }

  record Mention(int offset, int length, Position position, WorkspaceFiles workspace) {}

  private record Known(Path path, WorkspaceFiles workspace) {}
}
