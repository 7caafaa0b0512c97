package org.cifmodsynth.cif.internal.parse;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.internal.grammar.CifLexer;

/** The lexer, with keywords told from identifiers. */
final class Scanner extends CifLexer {
  private final Monitor monitor;
  private int count;

  Scanner(String text, Monitor monitor) {
    super(new SourceCharacters(text));
    this.monitor = monitor;
    removeErrorListeners();
  }

  @Override
  public Token nextToken() {
    if ((++count & 0xFFF) == 0) {
      monitor.checkpoint();
    }
    CommonToken token = (CommonToken) super.nextToken();
    if (token.getType() == IDENTIFIER) {
      String word = token.getText();
      token.setText(word);
      token.setType(Keywords.tokenType(word));
    }
    return token;
  }
}
