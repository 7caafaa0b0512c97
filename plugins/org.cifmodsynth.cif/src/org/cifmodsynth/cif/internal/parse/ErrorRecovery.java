package org.cifmodsynth.cif.internal.parse;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.cifmodsynth.cif.internal.grammar.CifParser;
import org.jspecify.annotations.Nullable;

/**
 * After a syntax error, gives up the member that has it and goes on at the next line that starts
 * one. No action of the grammar therefore sees half a term.
 */
final class ErrorRecovery extends DefaultErrorStrategy {
  private final OpenComponents outline;
  private final SyntaxMessage messages;
  private @Nullable IntervalSet starters;
  private @Nullable RecognitionException reported;
  private boolean inFunction;

  ErrorRecovery(OpenComponents outline, String text) {
    this.outline = outline;
    this.messages = new SyntaxMessage(outline, text);
  }

  private boolean startsMember(Parser parser, int type) {
    if (starters == null) {
      ATN atn = parser.getATN();
      starters = atn.nextTokens(atn.ruleToStartState[CifParser.RULE_members]);
    }
    return starters.contains(type);
  }

  /** Keeps a list of members going past a token that starts none. */
  @Override
  public void sync(Parser parser) {
    if (parser.getContext() instanceof CifParser.MembersContext) {
      int type = parser.getInputStream().LA(1);
      if (type != CifParser.END && type != Token.EOF && !startsMember(parser, type)) {
        messages.noMember(parser.getCurrentToken());
        parser.consume();
        skip(parser);
      }
    }
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw new InputMismatchException(parser);
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    if (error != reported) {
      reported = error;
      messages.unexpected(parser, error);
    }
  }

  @Override
  public void recover(Parser parser, RecognitionException error) {
    inFunction |= parser.getContext() instanceof CifParser.FunctionContext;
    ParserRuleContext member = parser.getContext();
    if (!(member instanceof CifParser.MemberContext
        || member instanceof CifParser.InstanceContext)) {
      throw error;
    }
    if (parser.getCurrentToken().getTokenIndex() == member.getStart().getTokenIndex()) {
      parser.consume();
    }
    skip(parser);
    inFunction = false;
  }

  private void skip(Parser parser) {
    outline.lose();
    TokenStream tokens = parser.getTokenStream();
    while (tokens.LA(1) != Token.EOF && !isFreshStart(parser, tokens)) {
      parser.consume();
    }
  }

  private boolean isFreshStart(Parser parser, TokenStream tokens) {
    Token before = tokens.LT(-1);
    int type = tokens.LA(1);
    boolean afterMember = before.getType() == CifParser.SEMICOLON;
    if (before.getLine() == tokens.LT(1).getLine()) {
      return false;
    } else if (type == CifParser.IDENTIFIER) {
      return afterMember && !inFunction && tokens.LA(2) == CifParser.COLON;
    }
    return type == CifParser.END ? afterMember && !inFunction : startsMember(parser, type);
  }
}
