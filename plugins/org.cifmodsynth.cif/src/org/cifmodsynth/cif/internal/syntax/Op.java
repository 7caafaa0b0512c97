package org.cifmodsynth.cif.internal.syntax;

/** What a {@link WrittenTerm} is. A comment gives the parts where their order is not plain. */
public enum Op {
  /** The text is the reference without escapes, with a leading {@code .} or {@code ^} if any. */
  NAME(""),
  TRUE("true"),
  FALSE("false"),
  NUMBER(""),
  REAL(""),
  /** The text is the value, with its escapes replaced. */
  STRING(""),
  TIME("time"),
  SELF("self"),
  RECEIVED("?"),
  DERIVATIVE("'"),
  NOT("not"),
  NEGATE("-"),
  POSITIVE("+"),
  SAMPLE("sample"),
  IMPLIES("=>"),
  IFF("<=>"),
  OR("or"),
  AND("and"),
  LESS("<"),
  LESS_EQUAL("<="),
  EQUAL("="),
  UNEQUAL("!="),
  GREATER_EQUAL(">="),
  GREATER(">"),
  IN("in"),
  SUB("sub"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  DIV("div"),
  MOD("mod"),
  PROJECT(""),
  /** The container, then two bounds that may be {@link #OMITTED}. */
  SLICE(""),
  OMITTED(""),
  /** The function, then the arguments. */
  CALL(""),
  /** The text names the standard library function. */
  BUILTIN(""),
  LIST(""),
  SET(""),
  /** Keys and values in turn. */
  DICT(""),
  TUPLE(""),
  /** The type, then the value. */
  CAST(""),
  /** {@link #GUARDS} and results in turn, then the {@code else} result if there is one. */
  IF("if"),
  GUARDS(""),
  /** The control value, keys and results in turn, then the {@code else} result if there is one. */
  SWITCH("switch"),

  VOID_TYPE("void"),
  BOOL_TYPE("bool"),
  INT_TYPE("int"),
  REAL_TYPE("real"),
  STRING_TYPE("string"),
  /** Up to two bounds, then the type of the elements. */
  LIST_TYPE("list"),
  SET_TYPE("set"),
  DICT_TYPE("dict"),
  TUPLE_TYPE("tuple"),
  /** The result, then the parameters. */
  FUNC_TYPE("func"),
  DIST_TYPE("dist"),
  /** A tuple field, or a function's parameter or variable: its type, then any initial value. */
  FIELD(""),

  ANY("any"),
  ONE_OF(""),
  TAU("tau"),
  SEND("!"),
  RECEIVE("?"),
  ASSIGN(":="),
  BLOCK(""),
  WHILE("while"),
  BREAK("break"),
  CONTINUE("continue"),
  RETURN("return"),

  INITIAL("initial"),
  MARKED("marked"),
  ALPHABET("alphabet"),
  MONITOR("monitor"),
  URGENT("urgent"),
  /** The text names the algebraic variable. */
  EQUATION("equation"),
  /** The text names the continuous variable. */
  FLOW("equation"),
  IMPORT("import"),
  NAMESPACE("namespace"),
  /** The text is the keyword of the print or SVG declaration. */
  INPUT_OUTPUT("");

  private final String symbol;

  Op(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the keyword or sign, or an empty text if there is no single one. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether it stands between two operands. */
  public boolean isBinary() {
    return compareTo(IMPLIES) >= 0 && compareTo(MOD) <= 0;
  }
}
