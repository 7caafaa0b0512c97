package org.cifmodsynth.cif.internal.syntax;

import java.util.List;

/**
 * An expression, type, update or simple statement.
 *
 * @param at the offset of its operator, or else of its first token
 */
public record WrittenTerm(Op op, int at, String text, List<WrittenTerm> parts) implements Member {
  /** Returns the part at an index. */
  public WrittenTerm part(int index) {
    return parts.get(index);
  }

  /** Returns the last part. */
  public WrittenTerm last() {
    return parts.get(parts.size() - 1);
  }

  /** Returns the offset of its first token, parentheses aside. */
  public int start() {
    WrittenTerm first = this;
    while (!first.parts.isEmpty() && first.part(0).at <= first.at) {
      first = first.part(0);
    }
    return first.at;
  }

  /** Tells whether it is a name of one identifier. */
  public boolean isIdentifier() {
    return op == Op.NAME && text.indexOf('.') < 0 && text.charAt(0) != '^';
  }
}
