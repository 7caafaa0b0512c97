// The tokens of CIF. A keyword is lexed as an identifier and then looked up, which keeps the
// lexer's automaton small and its start quick. Each token from ALG to WHILE is the keyword that its
// name spells; BUILTIN stands for the name of any standard library function.
lexer grammar CifLexer;

tokens {
  ALG, ALPHABET, AND, ANY, ATTR, AUTOMATON, BOOL, BREAK, CASE, CONST, CONT, CONTINUE, CONTROLLABLE,
  DEF, DER, DICT, DISABLES, DISC, DIST, DIV, DO, EDGE, ELIF, ELSE, END, ENUM, EQUATION, EVENT,
  FALSE, FILE, FINAL, FOR, FUNC, GOTO, GROUP, ID, IF, IMPORT, IN, INITIAL, INPUT, INT, INVARIANT,
  LIST, LOCATION, MARKED, MOD, MONITOR, NAMESPACE, NEEDS, NOT, NOW, OR, PLANT, POST, PRE, PRINT,
  PRINTFILE, REAL, REQUIREMENT, RETURN, SAMPLE, SELF, SET, STRING, SUB, SUPERVISOR, SVGCOPY,
  SVGFILE, SVGIN, SVGMOVE, SVGOUT, SWITCH, TAU, TEXT, TIME, TO, TRUE, TUPLE, TYPE, UNCONTROLLABLE,
  URGENT, VALUE, VOID, WHEN, WHILE,
  BUILTIN
}

SEMICOLON     : ';' ;
COMMA         : ',' ;
COLON         : ':' ;
BECOMES       : ':=' ;
PRIME         : '\'' ;
BANG          : '!' ;
QUESTION      : '?' ;
TILDE         : '~' ;
STAR          : '*' ;
SLASH         : '/' ;
PLUS          : '+' ;
MINUS         : '-' ;
LESS          : '<' ;
LESS_EQUAL    : '<=' ;
EQUAL         : '=' ;
UNEQUAL       : '!=' ;
GREATER_EQUAL : '>=' ;
GREATER       : '>' ;
IMPLIES       : '=>' ;
IFF           : '<=>' ;
DOTS          : '..' ;
OPEN          : '(' ;
CLOSE         : ')' ;
OPEN_SQUARE   : '[' ;
CLOSE_SQUARE  : ']' ;
OPEN_CURLY    : '{' ;
CLOSE_CURLY   : '}' ;

IDENTIFIER     : '$'? [a-zA-Z_] [a-zA-Z0-9_]* ;
PATH           : [.^]? IDENTIFIER ('.' IDENTIFIER)* ;
ANNOTATION     : '@' '@'? [a-zA-Z_] [a-zA-Z0-9_]* (':' [a-zA-Z_] [a-zA-Z0-9_]*)* ;
NUMBER         : '0' | [1-9] [0-9]* ;
REAL_LITERAL   : NUMBER ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
STRING_LITERAL : '"' (~["\\\n] | '\\' [nt"\\])* '"' ;

SPACE   : [ \t\n]+ -> skip ;
REMARK  : '//' ~'\n'* -> skip ;
COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip ;

// No rule of the parser takes these, so each becomes a syntax error with its own words.
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* ;
BAD_ESCAPE   : '"' (~["\\\n] | '\\' ~'\n')* '"' ;
OPEN_STRING  : '"' (~["\\\n] | '\\' ~'\n')* ;
STRAY        : . ;
