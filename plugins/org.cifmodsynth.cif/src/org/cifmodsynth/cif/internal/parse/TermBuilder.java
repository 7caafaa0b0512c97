package org.cifmodsynth.cif.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.cifmodsynth.cif.internal.grammar.CifLexer;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.jspecify.annotations.Nullable;

/** The actions of the grammar that make terms. */
public abstract class TermBuilder extends Parser {
  private static final int RECENT = 1 << 12;

  // Equal names mostly stand close together, so a small table shares most of their strings.
  private final @Nullable String[] recent = new String[RECENT];

  TermBuilder(TokenStream input) {
    super(input);
  }

  /** Returns the token's offset in the source map. */
  abstract int at(Token token);

  /** Reports a syntax error after which parsing goes on. */
  abstract void refuse(int at, String message);

  protected final WrittenTerm term(Op op, Token token, WrittenTerm... parts) {
    return new WrittenTerm(op, at(token), "", List.of(parts));
  }

  protected final WrittenTerm term(Op op, Token token, List<WrittenTerm> parts) {
    return new WrittenTerm(op, at(token), "", List.copyOf(parts));
  }

  protected final List<WrittenTerm> listOf(WrittenTerm first) {
    List<WrittenTerm> terms = new ArrayList<>(2);
    terms.add(first);
    return terms;
  }

  protected final WrittenTerm word(Token token) {
    String text = token.getText();
    String name = text.indexOf('$') < 0 ? text : text.replace("$", "");
    return new WrittenTerm(Op.NAME, at(token), shared(name), List.of());
  }

  /** Takes a term where only an identifier may stand. */
  protected final WrittenTerm word(WrittenTerm term) {
    if (term.isIdentifier()) {
      return term;
    }
    refuse(term.start(), "expected a name of one word");
    return new WrittenTerm(Op.NAME, term.at(), "_", List.of());
  }

  private String shared(String text) {
    int slot = text.hashCode() & (RECENT - 1);
    String known = recent[slot];
    if (text.equals(known)) {
      return known;
    }
    recent[slot] = text;
    return text;
  }

  protected final WrittenTerm atom(Token token) {
    Op op =
        switch (token.getType()) {
          case CifLexer.TRUE -> Op.TRUE;
          case CifLexer.FALSE -> Op.FALSE;
          case CifLexer.NUMBER -> Op.NUMBER;
          case CifLexer.REAL_LITERAL -> Op.REAL;
          case CifLexer.TIME -> Op.TIME;
          case CifLexer.SELF -> Op.SELF;
          default -> Op.RECEIVED;
        };
    return new WrittenTerm(op, at(token), shared(token.getText()), List.of());
  }

  /** Replaces escapes, but in an import only a doubled backslash, as paths have no tabs. */
  protected final WrittenTerm string(Op op, Token token) {
    String text = token.getText();
    StringBuilder value = new StringBuilder();
    int i = 1;
    while (i < text.length() - 1) {
      char c = text.charAt(i++);
      if (c == '\\' && (op != Op.IMPORT || text.charAt(i) == '\\')) {
        char escaped = text.charAt(i++);
        c = escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped;
      }
      value.append(c);
    }
    return new WrittenTerm(op, at(token), value.toString(), List.of());
  }

  protected final WrittenTerm prefix(Token operator, WrittenTerm operand) {
    Op op =
        switch (operator.getType()) {
          case CifLexer.NOT -> Op.NOT;
          case CifLexer.MINUS -> Op.NEGATE;
          case CifLexer.PLUS -> Op.POSITIVE;
          default -> Op.SAMPLE;
        };
    return new WrittenTerm(op, at(operator), "", List.of(operand));
  }

  protected final WrittenTerm binary(WrittenTerm left, Token operator, WrittenTerm right) {
    Op op =
        switch (operator.getType()) {
          case CifLexer.IMPLIES -> Op.IMPLIES;
          case CifLexer.IFF -> Op.IFF;
          case CifLexer.OR -> Op.OR;
          case CifLexer.AND -> Op.AND;
          case CifLexer.LESS -> Op.LESS;
          case CifLexer.LESS_EQUAL -> Op.LESS_EQUAL;
          case CifLexer.EQUAL -> Op.EQUAL;
          case CifLexer.UNEQUAL -> Op.UNEQUAL;
          case CifLexer.GREATER_EQUAL -> Op.GREATER_EQUAL;
          case CifLexer.GREATER -> Op.GREATER;
          case CifLexer.IN -> Op.IN;
          case CifLexer.SUB -> Op.SUB;
          case CifLexer.PLUS -> Op.ADD;
          case CifLexer.MINUS -> Op.SUBTRACT;
          case CifLexer.STAR -> Op.MULTIPLY;
          case CifLexer.SLASH -> Op.DIVIDE;
          case CifLexer.DIV -> Op.DIV;
          default -> Op.MOD;
        };
    return new WrittenTerm(op, at(operator), "", List.of(left, right));
  }

  protected final WrittenTerm builtin(Token name, List<WrittenTerm> arguments) {
    return new WrittenTerm(Op.BUILTIN, at(name), name.getText(), List.copyOf(arguments));
  }

  protected final WrittenTerm call(WrittenTerm function, List<WrittenTerm> arguments) {
    List<WrittenTerm> parts = listOf(function);
    parts.addAll(arguments);
    return new WrittenTerm(Op.CALL, function.at(), "", List.copyOf(parts));
  }

  protected final WrittenTerm field(WrittenTerm name, WrittenTerm... typeAndValue) {
    return new WrittenTerm(Op.FIELD, name.at(), name.text(), List.of(typeAndValue));
  }

  /** Returns the only term, or else a tuple of them. */
  protected final WrittenTerm packed(List<WrittenTerm> terms) {
    WrittenTerm first = terms.get(0);
    return terms.size() == 1
        ? first
        : new WrittenTerm(Op.TUPLE, first.at(), "", List.copyOf(terms));
  }
}
