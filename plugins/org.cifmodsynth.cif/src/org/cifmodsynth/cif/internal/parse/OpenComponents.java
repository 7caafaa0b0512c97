package org.cifmodsynth.cif.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cifmodsynth.cif.internal.syntax.Annotated;
import org.cifmodsynth.cif.internal.syntax.Body;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenAnnotation;
import org.cifmodsynth.cif.internal.syntax.WrittenEdge;
import org.cifmodsynth.cif.internal.syntax.WrittenInvariant;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.DiagnosticLog;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.model.Kind;
import org.jspecify.annotations.Nullable;

/** The components of one file that are still open. It puts each member where it may stand. */
final class OpenComponents {
  private final DiagnosticLog problems;
  private final int base;
  private Open current;
  private int depth;
  private int components;
  private int lastKeyword = -1;
  private final PendingAnnotations annotations;

  /** After a skipped piece of text, which component is open is a guess. */
  private boolean lost;

  OpenComponents(DiagnosticLog problems, int base) {
    this.problems = problems;
    this.base = base;
    this.annotations = new PendingAnnotations(problems);
    this.current = new Open(null, Body.group("", base, List.of(), 0));
  }

  int at(Token token) {
    return base + token.getStartIndex();
  }

  void refuse(int at, String message) {
    problems.invalid(at, message);
  }

  void misplaced(int at, String message) {
    if (!lost) {
      refuse(at, message);
    }
  }

  void lose() {
    lost = true;
  }

  void unclosed() {
    misplaced(current.header.at(), "\"" + current.header.name() + "\" has no \"end\"");
  }

  boolean isFirstUse(Token keyword) {
    boolean first = lastKeyword != keyword.getStartIndex();
    lastKeyword = keyword.getStartIndex();
    return first;
  }

  void descend(Token token) {
    // The statement and the innermost operand are no levels of nesting. Components are counted
    // apart from what is in them, since instantiation may put any statement in any group.
    problems.limit(ReadLimit.NESTING, Math.max(components, ++depth - components - 2), at(token));
  }

  void ascend() {
    depth--;
  }

  void open(
      WrittenTerm name, boolean automaton, boolean definition, @Nullable Kind kind, int index) {
    if (current.header.automaton()) {
      String outer = current.header.name();
      misplaced(
          name.at(),
          "an automaton cannot hold a component; does \"" + outer + "\" lack its \"end\"?");
      lose();
    }
    Body header = new Body(name.text(), name.at(), automaton, definition, kind, List.of(), index);
    current = new Open(current, header);
    components++;
    annotations.attach(Annotated.BODY, false, current.members);
    annotations.endStatement();
  }

  void close(int index) {
    Open done = current;
    Body body = finish(index);
    if (done.outer != null) {
      current = done.outer;
      components--;
      current.members.add(body);
      current.nestedTokens += index - done.header.tokens();
    }
  }

  /** Returns the innermost open component, given the index of the token after it. */
  Body finish(int index) {
    Body header = current.header;
    if (header.automaton() && current.place == null) {
      misplaced(header.at(), "automaton \"" + header.name() + "\" needs a location");
    }
    if (annotations.dangling() >= 0) {
      misplaced(annotations.dangling(), "this annotation has nothing to annotate");
    }
    annotations.reject();
    endLocation();
    return new Body(
        header.name(),
        header.at(),
        header.automaton(),
        header.definition(),
        header.kind(),
        List.copyOf(current.members),
        index - header.tokens() - current.nestedTokens);
  }

  void location(String name, int at, boolean hasBody) {
    if (!current.header.automaton()) {
      misplaced(at, "a location must be in an automaton");
    }
    endLocation();
    annotations.attach(at, false, current.members);
    current.place = new WrittenLocation(name, at, hasBody ? new ArrayList<>(4) : List.of());
    current.placeHasBody = hasBody;
  }

  private void endLocation() {
    WrittenLocation place = current.place;
    if (place != null) {
      if (current.placeHasBody && place.members().isEmpty()) {
        misplaced(place.at(), "a location with nothing in it ends with \";\", not with \":\"");
      }
      current.members.add(
          new WrittenLocation(place.name(), place.at(), List.copyOf(place.members())));
    }
  }

  void annotate(WrittenAnnotation annotation) {
    if (annotation.doubled() && current.outer == null) {
      current.members.add(new Annotated(Annotated.BODY, List.of(annotation)));
    } else {
      annotations.add(annotation);
    }
  }

  void endStatement() {
    annotations.endStatement();
  }

  void add(Member member) {
    Op op = member instanceof WrittenTerm term ? term.op() : Op.OMITTED;
    WrittenLocation place = current.place;
    if (member instanceof WrittenTerm) {
      annotations.reject();
    } else if (takesPendingAnnotations(member)) {
      annotations.attach(member.at(), place != null, current.members);
    }
    if (member instanceof Annotated || op == Op.INPUT_OUTPUT) {
      current.members.add(member);
    } else if (place == null) {
      String fault = member instanceof WrittenTerm term ? fault(term) : fault(member);
      if (fault != null) {
        misplaced(member.at(), fault);
      }
      current.members.add(member);
    } else if (!fitsLocation(member, op)) {
      String name = current.header.name();
      misplaced(
          member.at(),
          "this cannot follow the locations of \"" + name + "\"; move it up, or add an \"end\"");
      lose();
    } else if (current.placeHasBody) {
      place.members().add(member);
    } else {
      misplaced(place.at(), "a location with something in it starts with \":\", not with \";\"");
    }
  }

  /** The annotations before an enumeration are not those of its literals. */
  private static boolean takesPendingAnnotations(Member member) {
    return member instanceof Declaration declaration
        ? declaration.sort() != Sort.LITERAL
        : !(member instanceof Annotated);
  }

  private static boolean fitsLocation(Member member, Op op) {
    return switch (op) {
      case INITIAL, MARKED, URGENT, EQUATION, FLOW -> true;
      default -> member instanceof WrittenEdge || member instanceof WrittenInvariant;
    };
  }

  private @Nullable String fault(WrittenTerm term) {
    String word = "\"" + term.op().symbol() + "\"";
    return switch (term.op()) {
      case INITIAL, MARKED ->
          term.parts().isEmpty() ? word + " needs a condition outside a location" : null;
      case URGENT -> word + " must be in a location";
      case ALPHABET, MONITOR ->
          current.header.automaton() ? null : word + " must be in an automaton";
      case IMPORT, NAMESPACE ->
          current.outer == null ? null : word + " must be at the top level of a file";
      default -> null;
    };
  }

  private @Nullable String fault(Member member) {
    if (member instanceof Declaration declaration) {
      Sort sort = declaration.sort();
      if (current.header.automaton()) {
        boolean grouped = sort == Sort.INSTANCE || sort == Sort.FUNCTION;
        return grouped ? "an automaton cannot hold " + sort.phrase() : null;
      }
      return sort == Sort.DISCRETE ? "a discrete variable must be in an automaton" : null;
    }
    return member instanceof WrittenEdge ? "an edge must be in a location" : null;
  }

  private static final class Open {
    final @Nullable Open outer;

    /** The component without members; its token count is the index of its first token. */
    final Body header;

    final List<Member> members = new ArrayList<>();
    @Nullable WrittenLocation place;
    boolean placeHasBody;
    int nestedTokens;

    Open(@Nullable Open outer, Body header) {
      this.outer = outer;
      this.header = header;
    }
  }
}
