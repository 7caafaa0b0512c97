package org.cifmodsynth.cif.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.syntax.Annotated;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.internal.text.ReadLimit;

/** Makes one specification of several files. Groups of one name in different files become one. */
final class ImportMerger {
  private ImportMerger() {}

  static Body merge(List<Body> files, DiagnosticLog problems) {
    List<Body> roots = new ArrayList<>();
    for (Body file : files) {
      roots.add(inNamespace(file, problems));
    }
    return join(roots);
  }

  private static Body inNamespace(Body file, DiagnosticLog problems) {
    WrittenTerm namespace = null;
    for (Member member : file.members()) {
      if (member instanceof WrittenTerm term && term.op() == Op.NAMESPACE) {
        if (namespace != null) {
          problems.invalid(term.at(), "a file can have only one namespace");
        }
        namespace = term;
      }
    }
    if (namespace == null) {
      return file;
    }
    String[] names = namespace.text().split("\\.", -1);
    problems.limit(ReadLimit.NESTING, names.length, namespace.at());
    // The annotations of the file stay on the specification.
    List<Member> outside = new ArrayList<>();
    List<Member> inside = new ArrayList<>();
    for (Member member : file.members()) {
      (member instanceof Annotated && member.at() == Annotated.BODY ? outside : inside).add(member);
    }
    Body group = Body.group(names[names.length - 1], namespace.at(), inside, file.tokens());
    for (int i = names.length - 2; i >= 0; i--) {
      group = Body.group(names[i], namespace.at(), List.of(group), 1);
    }
    outside.add(group);
    return Body.group("", file.at(), outside, 1);
  }

  private static Body join(List<Body> groups) {
    Body last = groups.get(groups.size() - 1);
    if (groups.size() == 1) {
      return last;
    }
    List<Member> members = new ArrayList<>();
    Map<String, Namesakes> byName = new HashMap<>();
    int tokens = 0;
    for (int file = 0; file < groups.size(); file++) {
      tokens += groups.get(file).tokens();
      for (Member member : groups.get(file).members()) {
        if (!(member instanceof Body body) || body.automaton() || body.definition()) {
          members.add(member);
          continue;
        }
        Namesakes known = byName.get(body.name());
        if (known == null) {
          known = new Namesakes(members.size());
          byName.put(body.name(), known);
        }
        // A second one in the same file stays apart, to be reported as a duplicate.
        if (known.lastFile < 0 || known.lastFile == file) {
          members.add(body);
        }
        if (known.lastFile != file) {
          known.groups.add(body);
          known.lastFile = file;
        }
      }
    }
    for (Namesakes namesakes : byName.values()) {
      members.set(namesakes.index, join(namesakes.groups));
    }
    return Body.group(last.name(), last.at(), members, tokens);
  }

  private static final class Namesakes {
    final int index;
    final List<Body> groups = new ArrayList<>();
    int lastFile = -1;

    Namesakes(int index) {
      this.index = index;
    }
  }
}
