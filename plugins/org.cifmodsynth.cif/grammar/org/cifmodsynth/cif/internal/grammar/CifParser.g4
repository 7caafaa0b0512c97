// All of CIF. No parse tree is built: the actions hand each piece to TreeBuilder, so that tokens
// are garbage at once. Outside function bodies one token decides everything. For that the grammar
// takes a little more than CIF, such as any member in any body, and TreeBuilder refuses the excess
// in better words than a parser has.
parser grammar CifParser;

options { tokenVocab = CifLexer; superClass = TreeBuilder; }

@header {
import org.cifmodsynth.cif.internal.parse.TreeBuilder;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.syntax.WrittenAnnotation;
}

specification : members (END {strayEnd($END);} members)* EOF ;

members : (instance | member)* ;

instance
  : n=IDENTIFIER ':' name arguments ';'
    {declare(Sort.INSTANCE, word($n), $name.t, term(Op.LIST, $n, $arguments.ts)); endStatement();}
  ;

member @init {descend();}
  : k=(PLANT | REQUIREMENT | SUPERVISOR)
    ( AUTOMATON component[$k]
    | definition[$k]
    | INVARIANT invariant[$k] moreInvariants[$k]
    | first=expression
      ( ':' ( {open($k, word($first.t), false);} (member members)? END {close();}
            | labelled[$k, word($first.t)] moreInvariants[$k] )
      | constraint[$k, null, $first.t] moreInvariants[$k] ) )
  | k=(GROUP | AUTOMATON) component[$k]
  | k=INVARIANT invariant[$k] moreInvariants[$k]
  | k=LOCATION n=IDENTIFIER? e=(':' | ';') {location($k, $n, $e);}
  | edge
  | k=(INITIAL | MARKED) {List<WrittenTerm> ts = List.of();} (expressions {ts = $expressions.ts;})? ';'
    {statement($k, ts);}
  | k=(ALPHABET | MONITOR) {List<WrittenTerm> ts = new ArrayList<>();}
    (name {ts.add($name.t);} (',' name {ts.add($name.t);})*)? ';' {statement($k, ts);}
  | k=URGENT ';' {statement($k, List.of());}
  | events[false] ';'
  | declaration ';'
  | function
  | inputOutput ';'
  | annotation {annotate($annotation.a);}
  ;
finally {ascend(); endStatement();}

// Components.

component[Token k]
  : definition[$k]
  | n=IDENTIFIER ':' {open($k, word($n), false);} members END {close();}
  ;

definition[Token k]
  : DEF n=IDENTIFIER {open($k, word($n), true);}
    '(' (parameter (';' parameter)*)? ')' ':' members END {close();}
  ;

parameter
  : events[true]
  | (annotation {annotate($annotation.a);})* ALG type variables[Sort.ALGEBRAIC_PARAMETER, $type.t]
    {endStatement();}
  | LOCATION variables[Sort.LOCATION_PARAMETER, null]
  | name variables[Sort.COMPONENT_PARAMETER, $name.t]
  ;

// The first word is the type when a name follows it, and else the first name.
events[boolean formal] locals [WrittenTerm data, WrittenTerm first]
  : (k=(CONTROLLABLE | UNCONTROLLABLE) EVENT? | k=EVENT)
    ( VOID n=IDENTIFIER {$data = term(Op.VOID_TYPE, $VOID); $first = word($n);}
    | type (n=IDENTIFIER {$data = $type.t;})? {$first = $n == null ? word($type.t) : word($n);} )
    flags {event($k, $first, $data, $flags.s, $formal);}
    (',' n=IDENTIFIER flags {event($k, word($n), $data, $flags.s, $formal);})*
  ;

flags returns [String s = ""] : (f=('!' | '?' | '~') {$s = flag($s, $f);})* ;

// Declarations.

declaration
  : TYPE n=IDENTIFIER '=' type {declare(Sort.TYPE, word($n), $type.t, null);}
    (',' n=IDENTIFIER '=' type {declare(Sort.TYPE, word($n), $type.t, null);})*
  | ENUM n=IDENTIFIER '=' (literals[$n] | '{' literals[$n] '}')
  | CONST type variables[Sort.CONSTANT, $type.t]
  | ALG type variables[Sort.ALGEBRAIC, $type.t]
  | INPUT type variables[Sort.INPUT, $type.t]
  | DISC type variables[Sort.DISCRETE, $type.t]
  | CONT variables[Sort.CONTINUOUS, null]
  | EQUATION equation (',' equation)*
  | IMPORT s=(STRING_LITERAL | BAD_ESCAPE) {add(string(Op.IMPORT, $s));}
    (',' s=(STRING_LITERAL | BAD_ESCAPE) {add(string(Op.IMPORT, $s));})*
  | NAMESPACE name {namespace($name.t);}
  ;

literals[Token owner] locals [List<WrittenTerm> ts = new ArrayList<>()]
  : literal[$ts] (',' literal[$ts])* {enumeration(word($owner), $ts);}
  ;

literal[List<WrittenTerm> into]
  : annotations n=IDENTIFIER {$into.add(word($n)); annotate($annotations.all, $into, $into.size() - 1);}
  ;

variables[Sort sort, WrittenTerm of] : variable[$sort, $of] (',' variable[$sort, $of])* ;

variable[Sort sort, WrittenTerm of] locals [WrittenTerm v]
  : n=IDENTIFIER
    ( '=' expression {$v = $expression.t;}
    | k=IN ( ANY {$v = term(Op.ANY, $k);}
           | '{' expressions '}' {$v = term(Op.ONE_OF, $k, $expressions.ts);} ) )?
    {declare($sort, word($n), $of, $v);}
    (DER expression {derivative($sort, $DER, word($n), $expression.t);})?
  ;

equation : n=IDENTIFIER p='\''? '=' expression {equation(word($n), $p != null, $expression.t);} ;

annotations returns [List<WrittenAnnotation> all = new ArrayList<>(0)]
  : (annotation {$all.add($annotation.a);})*
  ;

annotation returns [WrittenAnnotation a] locals [List<WrittenAnnotation.Argument> given = new ArrayList<>()]
  : ANNOTATION ('(' annotationArguments[$given]? ')')? {$a = annotation($ANNOTATION, $given);}
  ;

annotationArguments[List<WrittenAnnotation.Argument> into] @init {descend();}
  : a=expression
    (':' b=expression {$into.add(argument($a.t, $b.t));} | {$into.add(argument(null, $a.t));})
    (',' annotationArguments[$into]?)?
  ;
finally {ascend();}

// Invariants.

moreInvariants[Token k] : (',' invariant[$k])* ';' ;

invariant[Token k]
  : expression (':' labelled[$k, word($expression.t)] | constraint[$k, null, $expression.t])
  ;

labelled[Token k, WrittenTerm label] : expression constraint[$k, $label, $expression.t] ;

constraint[Token k, WrittenTerm label, WrittenTerm left]
  : f=(NEEDS | DISABLES) expression {constrain($k, $label, $left, $f, $expression.t);}
  | {constrain($k, $label, $left, null, null);}
  ;

// Edges.

edge locals [List<WrittenTerm> labels = new ArrayList<>(2), List<WrittenTerm> gs = List.of(), List<WrittenTerm> us = List.of()]
  : EDGE (edgeEvent {$labels.add($edgeEvent.t);} (',' edgeEvent {$labels.add($edgeEvent.t);})*)?
    (WHEN expressions {$gs = $expressions.ts;})? now=NOW? (DO updates {$us = $updates.ts;})?
    (GOTO n=IDENTIFIER)? ';' {edge($EDGE, $labels, $gs, $now, $us, $n);}
  ;

edgeEvent returns [WrittenTerm t]
  : TAU {$t = term(Op.TAU, $TAU);}
  | name {$t = $name.t;}
    ( k='!' (expression {$t = term(Op.SEND, $k, $t, $expression.t);} | {$t = term(Op.SEND, $k, $t);})
    | k='?' {$t = term(Op.RECEIVE, $k, $t);} )?
  ;

updates returns [List<WrittenTerm> ts = new ArrayList<>(2)]
  : update {$ts.add($update.t);} (',' update {$ts.add($update.t);})*
  ;

update returns [WrittenTerm t] locals [List<WrittenTerm> ts] @init {descend();}
  : addressable k=':=' expression {$t = term(Op.ASSIGN, $k, $addressable.t, $expression.t);}
  | k=IF {$ts = new ArrayList<>();} guards[$ts] updates {$ts.add(term(Op.BLOCK, $k, $updates.ts));}
    (ELIF guards[$ts] updates {$ts.add(term(Op.BLOCK, $k, $updates.ts));})*
    (ELSE updates {$ts.add(term(Op.BLOCK, $k, $updates.ts));})? END {$t = term(Op.IF, $k, $ts);}
  ;
finally {ascend();}

guards[List<WrittenTerm> into] : expressions k=':' {$into.add(term(Op.GUARDS, $k, $expressions.ts));} ;

addressable returns [WrittenTerm t] @init {descend();}
  : name {$t = $name.t;} (k='[' expression ']' {$t = term(Op.PROJECT, $k, $t, $expression.t);})*
  | k='(' addressable {List<WrittenTerm> ts = listOf($addressable.t);}
    (',' addressable {ts.add($addressable.t);})+ ')' {$t = term(Op.TUPLE, $k, ts);}
  ;
finally {ascend();}

// Functions.

function locals [List<WrittenTerm> results, List<WrittenTerm> formals = new ArrayList<>(), List<WrittenTerm> body = new ArrayList<>()]
  : FUNC types {$results = $types.ts;} n=IDENTIFIER
    '(' (functionParameters[$formals] (';' functionParameters[$formals])*)? ')' ':'
    ( s=STRING_LITERAL ';' {$body.add(string(Op.STRING, $s));}
    | ( annotations type {int first = $body.size();} local[$type.t, $body] (',' local[$type.t, $body])*
        ';' {annotate($annotations.all, $body, first);} )*
      block END {$body.addAll($block.t.parts());} )
    {function(word($n), $results, $formals, $body);}
  ;

functionParameters[List<WrittenTerm> into]
  : {int first = $into.size();} annotations fields[$into] {annotate($annotations.all, $into, first);}
  ;

local[WrittenTerm of, List<WrittenTerm> into]
  : n=IDENTIFIER
    ( '=' expression {$into.add(field(word($n), $of, $expression.t));}
    | {$into.add(field(word($n), $of));} )
  ;

block returns [WrittenTerm t] locals [List<WrittenTerm> ts = new ArrayList<>()] @init {descend();}
  : (command {$ts.add($command.t);})+ {$t = term(Op.BLOCK, $start, $ts);}
  ;
finally {ascend();}

command returns [WrittenTerm t] locals [List<WrittenTerm> ts = new ArrayList<>()]
  : addressable {$ts.add($addressable.t);} (',' addressable {$ts.add($addressable.t);})*
    k=':=' expressions ';' {$t = term(Op.ASSIGN, $k, packed($ts), packed($expressions.ts));}
  | k=IF guards[$ts] block {$ts.add($block.t);} (ELIF guards[$ts] block {$ts.add($block.t);})*
    (ELSE block {$ts.add($block.t);})? END {$t = term(Op.IF, $k, $ts);}
  | k=WHILE guards[$ts] block END {$t = term(Op.WHILE, $k, $ts.get(0), $block.t);}
  | k=BREAK ';' {$t = term(Op.BREAK, $k);}
  | k=CONTINUE ';' {$t = term(Op.CONTINUE, $k);}
  | k=RETURN expressions ';' {$t = term(Op.RETURN, $k, packed($expressions.ts));}
  ;

// Print and SVG declarations. Only their place is kept.

inputOutput @after {statement($start, List.of());}
  : (SVGFILE | PRINTFILE) STRING_LITERAL
  | ( SVGCOPY ID expression (PRE expression)? (POST expression)?
    | SVGMOVE ID expression TO expression ',' expression
    | SVGOUT ID expression (ATTR STRING_LITERAL | TEXT) VALUE expression
    | SVGIN ID expression
      ( DO updates
      | EVENT (name | IF expression ':' name (ELIF expression ':' name)* (ELSE name)? END)
        (DO updates)? )
    | PRINT moments (FOR trigger (',' trigger)*)? (WHEN moments)? )
    (FILE STRING_LITERAL)?
  ;

moments : expression | PRE expression (POST expression)? | POST expression ;

trigger : EVENT | TIME | INITIAL | FINAL | name ;

// Types.

types returns [List<WrittenTerm> ts = new ArrayList<>()]
  : type {$ts.add($type.t);} (',' type {$ts.add($type.t);})*
  ;

type returns [WrittenTerm t] locals [List<WrittenTerm> ts = new ArrayList<>(0)] @init {descend();}
  : name {$t = $name.t;}
  | k=BOOL {$t = term(Op.BOOL_TYPE, $k);}
  | k=REAL {$t = term(Op.REAL_TYPE, $k);}
  | k=STRING {$t = term(Op.STRING_TYPE, $k);}
  | k=INT ('[' l=expression '..' u=expression ']' {$ts = List.of($l.t, $u.t);})?
    {$t = term(Op.INT_TYPE, $k, $ts);}
  | k=LIST ('[' l=expression {$ts.add($l.t);} ('..' u=expression {$ts.add($u.t);})? ']')?
    a=type {$ts.add($a.t); $t = term(Op.LIST_TYPE, $k, $ts);}
  | k=SET a=type {$t = term(Op.SET_TYPE, $k, $a.t);}
  | k=DIST a=type {$t = term(Op.DIST_TYPE, $k, $a.t);}
  | k=DICT '(' a=type ':' b=type ')' {$t = term(Op.DICT_TYPE, $k, $a.t, $b.t);}
  | k=TUPLE '(' fields[$ts] (';' fields[$ts])* ')' {$t = term(Op.TUPLE_TYPE, $k, $ts);}
  | k=FUNC a=type {$ts.add($a.t);} '(' (types {$ts.addAll($types.ts);})? ')'
    {$t = term(Op.FUNC_TYPE, $k, $ts);}
  ;
finally {ascend();}

fields[List<WrittenTerm> into]
  : type n=IDENTIFIER {$into.add(field(word($n), $type.t));}
    (',' n=IDENTIFIER {$into.add(field(word($n), $type.t));})*
  ;

// Expressions, loosest first.

expressions returns [List<WrittenTerm> ts]
  : expression {$ts = listOf($expression.t);} (',' expression {$ts.add($expression.t);})*
  ;

arguments returns [List<WrittenTerm> ts = List.of()] : '(' (expressions {$ts = $expressions.ts;})? ')' ;

expression returns [WrittenTerm t]
  : a=disjunction {$t = $a.t;} (k=('=>' | '<=>') a=disjunction {$t = binary($t, $k, $a.t);})?
  ;

disjunction returns [WrittenTerm t]
  : a=conjunction {$t = $a.t;} (k=OR a=conjunction {$t = binary($t, $k, $a.t);})*
  ;

conjunction returns [WrittenTerm t]
  : a=comparison {$t = $a.t;} (k=AND a=comparison {$t = binary($t, $k, $a.t);})*
  ;

comparison returns [WrittenTerm t]
  : a=sum {$t = $a.t;}
    (k=('<' | '<=' | '=' | '!=' | '>=' | '>' | IN | SUB) a=sum {$t = binary($t, $k, $a.t);})*
  ;

sum returns [WrittenTerm t]
  : a=product {$t = $a.t;} (k=('+' | '-') a=product {$t = binary($t, $k, $a.t);})*
  ;

product returns [WrittenTerm t]
  : a=unary {$t = $a.t;} (k=('*' | '/' | DIV | MOD) a=unary {$t = binary($t, $k, $a.t);})*
  ;

unary returns [WrittenTerm t] locals [WrittenTerm from, WrittenTerm to] @init {descend();}
  : k=('-' | '+' | NOT | SAMPLE) a=unary {$t = prefix($k, $a.t);}
  | (factor {$t = $factor.t;} | k=BUILTIN arguments {$t = builtin($k, $arguments.ts);})
    ( k='[' {$from = $to = term(Op.OMITTED, $k);}
      ( expression {$from = $expression.t;}
        ( ':' (expression {$to = $expression.t;})? {$t = term(Op.SLICE, $k, $t, $from, $to);}
        | {$t = term(Op.PROJECT, $k, $t, $from);} )
      | ':' (expression {$to = $expression.t;})? {$t = term(Op.SLICE, $k, $t, $from, $to);} )
      ']'
    | arguments {$t = call($t, $arguments.ts);} )*
  ;
finally {ascend();}

factor returns [WrittenTerm t] locals [List<WrittenTerm> ts = List.of()]
  : name {$t = $name.t;} (k='\'' {$t = term(Op.DERIVATIVE, $k, $t);})?
  | k=(TRUE | FALSE | NUMBER | REAL_LITERAL | TIME | SELF | '?') {$t = atom($k);}
  | k=STRING_LITERAL {$t = string(Op.STRING, $k);}
  | k='(' expressions ')'
    {$t = $expressions.ts.size() == 1 ? $expressions.ts.get(0) : term(Op.TUPLE, $k, $expressions.ts);}
  | k='[' (expressions {$ts = $expressions.ts;})? ']' {$t = term(Op.LIST, $k, $ts);}
  | k='{' {Op op = Op.SET;}
    ( expression {$ts = listOf($expression.t);}
      ( (',' expression {$ts.add($expression.t);})+
      | ':' expression {op = Op.DICT; $ts.add($expression.t);}
        (',' expression {$ts.add($expression.t);} ':' expression {$ts.add($expression.t);})* )? )?
    '}' {$t = term(op, $k, $ts);}
  | cast {$t = $cast.t;}
  | k=IF {$ts = new ArrayList<>();} guards[$ts] expression {$ts.add($expression.t);}
    (ELIF guards[$ts] expression {$ts.add($expression.t);})*
    ELSE expression END {$ts.add($expression.t); $t = term(Op.IF, $k, $ts);}
  | k=SWITCH expression {$ts = listOf($expression.t);} ':'
    (CASE expression {$ts.add($expression.t);} ':' expression {$ts.add($expression.t);})*
    (ELSE expression {$ts.add($expression.t);})? END {$t = term(Op.SWITCH, $k, $ts);}
  ;

cast returns [WrittenTerm t] @init {descend();}
  : k='<' type '>' factor {$t = term(Op.CAST, $k, $type.t, $factor.t);}
  ;
finally {ascend();}

name returns [WrittenTerm t] : n=(IDENTIFIER | PATH) {$t = word($n);} ;
