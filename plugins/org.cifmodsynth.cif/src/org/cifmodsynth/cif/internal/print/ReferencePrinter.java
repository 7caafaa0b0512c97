package org.cifmodsynth.cif.internal.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.parse.Keywords;
import org.cifmodsynth.cif.model.Name;

/** Writes references, as seen from the scope that is being printed. */
public final class ReferencePrinter {
  private final List<Name> path = new ArrayList<>();
  private final Map<Name, Integer> levels = new HashMap<>();

  /** For each identifier, the level of the innermost scope on the path that declares it. */
  private final Map<String, Integer> visible = new HashMap<>();

  private final List<Map<String, Integer>> hidden = new ArrayList<>();

  ReferencePrinter() {}

  /** Returns a reference that is right in every scope of a file without definitions. */
  public static String absolute(Name name) {
    StringBuilder text = new StringBuilder(".");
    appendFrom(Name.ROOT, name, text);
    return text.toString();
  }

  void enter(Name scope, List<String> declared) {
    Integer level = path.size();
    path.add(scope);
    levels.put(scope, level);
    Map<String, Integer> before = new HashMap<>();
    for (String identifier : declared) {
      Integer outer = visible.put(identifier, level);
      if (!scope.isRoot()) {
        before.putIfAbsent(identifier, outer == null ? -1 : outer);
      }
    }
    hidden.add(before);
  }

  void leave() {
    levels.remove(path.remove(path.size() - 1));
    for (Map.Entry<String, Integer> entry : hidden.remove(hidden.size() - 1).entrySet()) {
      if (entry.getValue() < 0) {
        visible.remove(entry.getKey());
      } else {
        visible.put(entry.getKey(), entry.getValue());
      }
    }
  }

  /** Appends the shortest reference that resolves to the name; outside any scope, all of it. */
  void append(Name name, StringBuilder out) {
    for (Name head = name; !head.isRoot() && !path.isEmpty(); head = head.parent()) {
      Integer level = levels.get(head.parent());
      if (level != null && visible.getOrDefault(head.last(), level) <= level) {
        appendFrom(head.parent(), name, out);
        return;
      }
    }
    appendFrom(Name.ROOT, name, out.append(path.isEmpty() ? "" : "."));
  }

  private static void appendFrom(Name scope, Name name, StringBuilder out) {
    if (!name.parent().equals(scope)) {
      appendFrom(scope, name.parent(), out);
      out.append('.');
    }
    out.append(Keywords.escape(name.last()));
  }
}
