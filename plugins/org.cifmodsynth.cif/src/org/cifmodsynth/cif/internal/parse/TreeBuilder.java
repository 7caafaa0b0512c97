package org.cifmodsynth.cif.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.cifmodsynth.cif.internal.grammar.CifLexer;
import org.cifmodsynth.cif.internal.syntax.Annotated;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenAnnotation;
import org.cifmodsynth.cif.internal.syntax.WrittenEdge;
import org.cifmodsynth.cif.internal.syntax.WrittenInvariant;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.model.Invariant.Form;
import org.cifmodsynth.cif.model.Kind;
import org.jspecify.annotations.Nullable;

/** The actions of the grammar that make members, and hand them to the {@link OpenComponents}. */
public abstract class TreeBuilder extends TermBuilder {
  private @Nullable OpenComponents outline;

  protected TreeBuilder(TokenStream input) {
    super(input);
  }

  final void buildInto(OpenComponents target) {
    outline = target;
  }

  private OpenComponents outline() {
    return Objects.requireNonNull(outline);
  }

  @Override
  final int at(Token token) {
    return outline().at(token);
  }

  @Override
  final void refuse(int at, String message) {
    outline().refuse(at, message);
  }

  protected final void descend() {
    outline().descend(getCurrentToken());
  }

  protected final void ascend() {
    outline().ascend();
  }

  protected final void add(Member member) {
    outline().add(member);
  }

  protected final void open(Token keyword, WrittenTerm name, boolean definition) {
    boolean automaton = keyword.getType() != CifLexer.GROUP;
    outline().open(name, automaton, definition, kind(keyword), _input.index());
  }

  protected final void close() {
    outline().close(_input.index());
  }

  protected final void strayEnd(Token end) {
    outline().misplaced(at(end), "this \"end\" closes nothing");
  }

  private static @Nullable Kind kind(Token keyword) {
    return switch (keyword.getType()) {
      case CifLexer.PLANT -> Kind.PLANT;
      case CifLexer.REQUIREMENT -> Kind.REQUIREMENT;
      case CifLexer.SUPERVISOR -> Kind.SUPERVISOR;
      default -> null;
    };
  }

  protected final void location(Token keyword, @Nullable Token name, Token end) {
    String text = name == null ? "" : word(name).text();
    outline().location(text, at(name == null ? keyword : name), end.getType() == CifLexer.COLON);
  }

  protected final void statement(Token keyword, List<WrittenTerm> parts) {
    Op op =
        switch (keyword.getType()) {
          case CifLexer.INITIAL -> Op.INITIAL;
          case CifLexer.MARKED -> Op.MARKED;
          case CifLexer.ALPHABET -> Op.ALPHABET;
          case CifLexer.MONITOR -> Op.MONITOR;
          case CifLexer.URGENT -> Op.URGENT;
          default -> Op.INPUT_OUTPUT;
        };
    String text = op == Op.INPUT_OUTPUT ? keyword.getText() : "";
    add(new WrittenTerm(op, at(keyword), text, List.copyOf(parts)));
  }

  protected final WrittenAnnotation annotation(
      Token name, List<WrittenAnnotation.Argument> arguments) {
    boolean doubled = name.getText().startsWith("@@");
    return new WrittenAnnotation(
        at(name), name.getText().substring(doubled ? 2 : 1), doubled, List.copyOf(arguments));
  }

  protected final WrittenAnnotation.Argument argument(
      @Nullable WrittenTerm name, WrittenTerm value) {
    if (name != null && (name.op() != Op.NAME || ".^".indexOf(name.text().charAt(0)) >= 0)) {
      refuse(name.start(), "expected the name of an argument before \":\"");
    }
    return new WrittenAnnotation.Argument(name, value);
  }

  /** Takes an annotation for the statement that follows. After a syntax error there is none. */
  protected final void annotate(@Nullable WrittenAnnotation annotation) {
    if (annotation != null) {
      outline().annotate(annotation);
    }
  }

  /** Takes the annotations of the literals or variables from an index on. */
  protected final void annotate(
      List<@Nullable WrittenAnnotation> annotations, List<WrittenTerm> subjects, int first) {
    for (WrittenAnnotation annotation : annotations) {
      for (int i = first; annotation != null && i < subjects.size(); i++) {
        outline().add(new Annotated(subjects.get(i).at(), List.of(annotation)));
      }
    }
  }

  protected final void endStatement() {
    outline().endStatement();
  }

  protected final void namespace(WrittenTerm name) {
    if (name.text().startsWith(".") || name.text().startsWith("^")) {
      refuse(name.at(), "the name of a namespace cannot start with \".\" or \"^\"");
    }
    add(new WrittenTerm(Op.NAMESPACE, name.at(), name.text(), List.of()));
  }

  protected final void declare(
      Sort sort, WrittenTerm name, @Nullable WrittenTerm type, @Nullable WrittenTerm value) {
    if (value == null && sort == Sort.CONSTANT) {
      refuse(name.at(), "constant \"" + name.text() + "\" needs a value");
    } else if (value != null && (sort == Sort.INPUT || sort.isParameter())) {
      refuse(value.start(), sort.phrase() + " cannot be given a value here");
    } else if (value != null && sort != Sort.DISCRETE) {
      if (value.op() == Op.ANY || value.op() == Op.ONE_OF) {
        refuse(value.at(), "only a discrete variable can have several initial values");
      }
    }
    add(new Declaration(sort, name.text(), name.at(), type, value, 0));
  }

  protected final void derivative(Sort sort, Token keyword, WrittenTerm name, WrittenTerm value) {
    if (sort != Sort.CONTINUOUS) {
      refuse(at(keyword), "only a continuous variable has a derivative");
    }
    equation(name, true, value);
  }

  protected final void equation(WrittenTerm name, boolean derivative, WrittenTerm value) {
    add(
        new WrittenTerm(
            derivative ? Op.FLOW : Op.EQUATION, name.at(), name.text(), List.of(value)));
  }

  protected final void enumeration(WrittenTerm name, List<WrittenTerm> literals) {
    declare(
        Sort.ENUMERATION,
        name,
        null,
        new WrittenTerm(Op.LIST, name.at(), "", List.copyOf(literals)));
    for (int i = 0; i < literals.size(); i++) {
      WrittenTerm literal = literals.get(i);
      add(new Declaration(Sort.LITERAL, literal.text(), literal.at(), name, null, i));
    }
  }

  protected final String flag(String before, Token flag) {
    if (before.contains(flag.getText())) {
      refuse(at(flag), "the flag \"" + flag.getText() + "\" is given twice");
      return before;
    }
    return before.concat(flag.getText());
  }

  protected final void event(
      Token keyword, WrittenTerm name, @Nullable WrittenTerm data, String uses, boolean parameter) {
    if (!uses.isEmpty() && (!parameter || data == null)) {
      refuse(
          name.at(), "only a parameter with a data type can have the flags \"!\", \"?\" and \"~\"");
    }
    int flags = uses.isEmpty() ? Declaration.USES : 0;
    flags |= uses.contains("!") ? Declaration.SEND : 0;
    flags |= uses.contains("?") ? Declaration.RECEIVE : 0;
    flags |= uses.contains("~") ? Declaration.SYNCHRONIZE : 0;
    flags |= keyword.getType() == CifLexer.CONTROLLABLE ? Declaration.CONTROLLABLE : 0;
    flags |= keyword.getType() == CifLexer.UNCONTROLLABLE ? Declaration.UNCONTROLLABLE : 0;
    Sort sort = parameter ? Sort.EVENT_PARAMETER : Sort.EVENT;
    add(new Declaration(sort, name.text(), name.at(), data, null, flags));
  }

  protected final void function(
      WrittenTerm name,
      List<WrittenTerm> results,
      List<WrittenTerm> formals,
      List<WrittenTerm> body) {
    List<WrittenTerm> fields = new ArrayList<>();
    for (WrittenTerm result : results) {
      fields.add(new WrittenTerm(Op.FIELD, result.at(), "", List.of(result)));
    }
    int at = name.at();
    WrittenTerm result =
        results.size() == 1 ? results.get(0) : new WrittenTerm(Op.TUPLE_TYPE, at, "", fields);
    List<WrittenTerm> blocks =
        List.of(
            new WrittenTerm(Op.BLOCK, at, "", formals), new WrittenTerm(Op.BLOCK, at, "", body));
    declare(Sort.FUNCTION, name, result, new WrittenTerm(Op.BLOCK, at, "", blocks));
  }

  protected final void constrain(
      Token keyword,
      @Nullable WrittenTerm label,
      WrittenTerm left,
      @Nullable Token word,
      @Nullable WrittenTerm right) {
    // Of several invariants after one keyword, the later ones start at their own text.
    int at = outline().isFirstUse(keyword) ? at(keyword) : (label == null ? left : label).start();
    if (word == null || right == null) {
      add(new WrittenInvariant(at, kind(keyword), label, Form.STATE, List.of(), left));
      return;
    }
    boolean needs = word.getType() == CifLexer.NEEDS;
    WrittenTerm subject = needs ? left : right;
    boolean several = subject.op() == Op.SET && !subject.parts().isEmpty();
    List<WrittenTerm> events = several ? subject.parts() : List.of(subject);
    for (WrittenTerm event : events) {
      if (event.op() != Op.NAME) {
        String side = needs ? "before \"needs\"" : "after \"disables\"";
        refuse(event.start(), "expected an event or a set of events " + side);
      }
    }
    if (several && label != null) {
      refuse(label.at(), "an invariant on a set of events cannot have a name");
    }
    Form form = needs ? Form.NEEDS : Form.DISABLES;
    add(new WrittenInvariant(at, kind(keyword), label, form, events, needs ? right : left));
  }

  protected final void edge(
      Token keyword,
      List<WrittenTerm> labels,
      List<WrittenTerm> guards,
      @Nullable Token now,
      List<WrittenTerm> updates,
      @Nullable Token target) {
    if (labels.isEmpty() && guards.isEmpty() && now == null && updates.isEmpty()) {
      refuse(at(keyword), "an edge needs an event");
    }
    add(
        new WrittenEdge(
            at(keyword),
            List.copyOf(labels),
            List.copyOf(guards),
            now != null,
            List.copyOf(updates),
            target == null ? null : word(target)));
  }
}
