package org.cifmodsynth.cif.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.cifmodsynth.cif.internal.grammar.CifParser;
import org.cifmodsynth.cif.internal.text.SpellingHint;
import org.jspecify.annotations.Nullable;

/** Puts a syntax error in words, at the place where the fix belongs. */
final class SyntaxMessage {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_CHOICES = 5;

  private final OpenComponents outline;
  private final String text;

  SyntaxMessage(OpenComponents outline, String text) {
    this.outline = outline;
    this.text = text;
  }

  void noMember(Token found) {
    String lexical = lexical(found);
    String message = "expected a declaration, but found " + describe(found);
    outline.refuse(outline.at(found), lexical != null ? lexical : message);
  }

  void unexpected(Parser parser, RecognitionException error) {
    Token found = error.getOffendingToken();
    Token before = parser.getTokenStream().LT(-1);
    IntervalSet expected = error.getExpectedTokens();
    String lexical = lexical(found);
    boolean newLine = found.getType() == Token.EOF || found.getLine() > before.getLine();
    ParserRuleContext rule = parser.getContext();
    boolean inMember = rule instanceof CifParser.MemberContext;
    if (lexical != null) {
      outline.refuse(outline.at(found), lexical);
    } else if (isMisspeltKeyword(parser, before, found)) {
      String message = "expected a declaration, but found " + describe(before);
      outline.refuse(outline.at(before), message + nearestKeyword(parser, before.getText()));
    } else if (found.getType() == Token.EOF
        && expected.size() == 1
        && expected.contains(CifParser.END)
        && (inMember
            || rule instanceof CifParser.ComponentContext
            || rule instanceof CifParser.DefinitionContext)) {
      outline.unclosed();
    } else if (newLine && expected.contains(CifParser.SEMICOLON)) {
      int after = outline.at(before) + before.getStopIndex() + 1 - before.getStartIndex();
      outline.refuse(after, "expected \";\" after " + describe(before));
    } else {
      String message = "expected " + describe(expected) + ", but found " + describe(found);
      Token place = found.getType() == Token.EOF ? before : found;
      outline.refuse(outline.at(place), message + hint(before, found, expected, newLine));
    }
  }

  private boolean isMisspeltKeyword(Parser parser, Token word, Token next) {
    if (word.getType() != CifParser.IDENTIFIER) {
      return false;
    } else if (parser.getContext() instanceof CifParser.InstanceContext instance) {
      return instance.getStart().getTokenIndex() == word.getTokenIndex();
    }
    // After "plant P:", a word that is no keyword reads as the start of an invariant.
    int start = word.getStartIndex();
    boolean firstOnLine = text.substring(start - word.getCharPositionInLine(), start).isBlank();
    return firstOnLine
        && word.getLine() == next.getLine()
        && !nearestKeyword(parser, word.getText()).isEmpty();
  }

  private static String nearestKeyword(Parser parser, String word) {
    SpellingHint spelling = new SpellingHint(word);
    ATN atn = parser.getATN();
    for (int type : atn.nextTokens(atn.ruleToStartState[CifParser.RULE_member]).toArray()) {
      if (Keywords.isKeyword(type)) {
        spelling.offer(Keywords.spelling(type));
      }
    }
    spelling.offer("end");
    return spelling.hint();
  }

  private static String hint(Token before, Token found, IntervalSet expected, boolean newLine) {
    int type = found.getType();
    if (type == CifParser.IMPLIES || type == CifParser.IFF) {
      return expected.contains(CifParser.IDENTIFIER) ? "" : "; put parentheses around one side";
    } else if (type == CifParser.BANG && expected.contains(CifParser.NOT)) {
      return "; negation is \"not\"";
    } else if (type == CifParser.EQUAL && expected.contains(CifParser.NOT)) {
      return "; equality is one \"=\"";
    } else if (Keywords.isKeyword(type)
        && !newLine
        && (expected.contains(CifParser.IDENTIFIER) || Keywords.isKeyword(before.getType()))) {
      return ", which is a keyword; as a name it is written \"$" + found.getText() + "\"";
    } else if (startsLongerType(before.getType())
        && (type == CifParser.SEMICOLON || type == CifParser.COMMA)) {
      return "; \""
          + before.getText()
          + "\" is a keyword, and as a name it is written \"$"
          + before.getText()
          + "\"";
    }
    return "";
  }

  private static boolean startsLongerType(int type) {
    return type == CifParser.SET
        || type == CifParser.LIST
        || type == CifParser.DIST
        || type == CifParser.DICT;
  }

  private @Nullable String lexical(Token token) {
    return switch (token.getType()) {
      case CifParser.OPEN_COMMENT -> "this comment has no \"*/\"";
      case CifParser.OPEN_STRING -> "this string has no closing quote on its line";
      case CifParser.BAD_ESCAPE -> "a backslash in a string must be followed by n, t, \" or \\";
      case CifParser.STRAY -> stray(text.codePointAt(token.getStartIndex()));
      default -> null;
    };
  }

  private static String stray(int character) {
    String code = String.format(Locale.ROOT, "U+%04X", character);
    if (Character.isISOControl(character)) {
      return "unexpected control character " + code + "; is this a text file?";
    }
    String shown = "unexpected character \"" + Character.toString(character) + "\"";
    return switch (character) {
      case '&' -> shown + "; conjunction is \"and\"";
      case '|' -> shown + "; disjunction is \"or\"";
      case '#' -> shown + "; a comment starts with \"//\"";
      default ->
          character < 0x80
              ? shown
              : shown + " (" + code + "); outside comments and strings CIF is ASCII";
    };
  }

  private static String describe(Token token) {
    if (token.getType() == Token.EOF) {
      return "the end of the file";
    } else if (token.getType() == CifParser.STRING_LITERAL) {
      return "a string";
    }
    String word = token.getText();
    return "\""
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "\"";
  }

  private static String describe(IntervalSet expected) {
    if (expected.contains(CifParser.NUMBER) && expected.contains(CifParser.TRUE)) {
      return expected.contains(CifParser.DEF) ? "a name or a condition" : "an expression";
    } else if (expected.contains(CifParser.BOOL)) {
      return expected.contains(CifParser.VOID) ? "a name" : "a type";
    } else if (expected.size() > MOST_CHOICES && expected.contains(CifParser.SEMICOLON)) {
      return "\";\"";
    }
    List<String> choices = new ArrayList<>();
    for (int type : expected.toArray()) {
      String choice = describe(type);
      if (!choices.contains(choice)) {
        choices.add(choice);
      }
    }
    if (choices.size() > MOST_CHOICES) {
      return "something else";
    }
    String last = choices.remove(choices.size() - 1);
    return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
  }

  private static String describe(int type) {
    return switch (type) {
      case CifParser.IDENTIFIER, CifParser.PATH -> "a name";
      case CifParser.STRING_LITERAL, CifParser.BAD_ESCAPE -> "a string";
      case CifParser.ANNOTATION -> "an annotation";
      case Token.EOF -> "the end of the file";
      default -> {
        String sign = CifParser.VOCABULARY.getLiteralName(type);
        yield "\""
            + (sign == null ? Keywords.spelling(type) : sign.substring(1, sign.length() - 1))
            + "\"";
      }
    };
  }
}
