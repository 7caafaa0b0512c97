package org.cifmodsynth.cif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cifmodsynth.cif.ModelException.Status;
import org.cifmodsynth.cif.model.Kind;
import org.cifmodsynth.cif.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each table, a {@code ‸} stands before the place that the one error must point at. */
class RefusalTest {
  private static void assertRefused(Status status, String marked, String words) {
    String text = marked.replace("‸", "");
    ModelException failure = Models.failure(text + Models.PLANT);
    String all = Models.messages(failure).toString();
    assertEquals(status, failure.status(), all);
    assertEquals(1, failure.diagnostics().size(), all);
    Diagnostic error = failure.diagnostics().get(0);
    assertEquals("m.cif:1:" + (marked.indexOf('‸') + 1), error.position().toString(), all);
    assertEquals(text, error.sourceLine());
    assertTrue(error.message().contains(words), all);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      controllable a‸                                  | expected ";" after "a"
      ‸contrlolable a;                                 | did you mean "controllable"?
      input bool ‸value;                               | written "$value"
      controllable set‸;                               | written "$set"
      plant p: location ‸final; end                    | written "$final"
      requirement a ‸&& b;                             | conjunction is "and"
      requirement a =‸= b;                             | equality is one "="
      requirement ‸!a;                                 | negation is "not"
      requirement a => b ‸=> c;                        | parentheses
      input bool caf‸é;                                | U+00E9
      const string s = ‸"a;                            | no closing quote
      const string s = ‸"a\\q";                        | backslash
      ‸/* never closed                                 | no "*/"
      ‸end                                             | closes nothing
      group ‸g:                                        | has no "end"
      ‸) input bool a;                                 | expected a declaration
      plant ‸p: end                                    | needs a location
      plant p: location ‸l: end                        | ends with ";"
      plant p: location ‸l; initial; end               | starts with ":"
      plant p: ‸edge e; location; end                  | must be in a location
      plant p: location; disc bool ‸b; end             | cannot follow the locations
      plant p: location; plant ‸q: location; end       | lack its "end"
      disc bool ‸b;                                    | must be in an automaton
      location ‸l;                                     | must be in an automaton
      ‸initial;                                        | needs a condition
      group g: import ‸"a.cif"; end                    | top level
      const int ‸c;                                    | needs a value
      input bool b = ‸true;                            | cannot be given a value
      requirement ‸1 needs true;                       | expected an event
      requirement ‸n: {a, b} needs true;               | cannot have a name
      controllable ‸e!;                                | only a parameter
      """)
  void reportsSyntaxErrors(String marked, String words) {
    assertRefused(Status.INVALID, marked, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      input bool door; requirement ‸dor;                             | did you mean "door"?
      group g: input bool Open; end requirement ‸g.open;             | in "g"; did you mean "Open"?
      input bool a; requirement ‸a.b;                                | so it has no "b"
      group def G(): input bool a; end requirement ‸G.a;             | name one of its instances
      group def G(alg bool p): end g: G(true); requirement ‸g.p;     | only inside its definition
      input bool a; controllable ‸a;                                 | declared twice
      controllable e; requirement ‸e;                                | is an event, not a value
      input bool a; requirement ‸a needs a;                          | not an event
      requirement ‸1 + 2;                                            | a condition is needed
      requirement true ‸< 1;                                         | cannot be applied to bool and int
      enum A = a; enum B = b; requirement a ‸= b;                    | cannot be applied to A and B
      requirement if true: true else ‸1 end;                         | earlier branch
      input int[0..2] x; requirement ‸switch x: case 0: true case 1: true case 7: true end; | needs an "else"
      plant p: location a; location b; end requirement ‸switch p: case a: true end; | no case for location "b"
      input ‸int[3..2] x;                                            | is empty
      input int[0..1] n; input int[0..‸n] x;                         | a constant is needed
      func int f(): return 1; end const int c = ‸f();                | a constant is needed
      const int c = ‸2147483648;                                     | above 2147483647
      const int c = 2147483647 ‸+ 1;                                 | 32 bits
      const int c = 1 ‸div 0;                                        | divides by zero
      const real c = ‸sqrt(-1);                                      | undefined
      const int[0..3] c = ‸4;                                        | does not fit
      const int ‸a = b, b = a;                                       | a -> b -> a
      alg bool ‸a = not a;                                           | in terms of itself
      type ‸t = list t;                                              | in terms of itself
      plant p: disc bool ‸a = b, b = a; location; end                | in the initial state
      plant p: alg bool x = l; location ‸l: initial x; end           | in the initial state
      alg bool ‸a;                                                   | has no value
      plant p: alg bool ‸a; location k: equation a = true; location l; end | no value in location "l"
      group def G(): g: ‸G(); end                                    | within itself
      group def G(alg bool p): end g: ‸G();                          | takes 1 argument, not 0
      group def G(alg int[0..1] p): end g: G(‸2);                    | does not fit "p"
      group def G(controllable p): end uncontrollable u; g: G(‸u);   | needs a controllable event
      group def G(event bool p): end controllable void c; g: G(‸c);  | needs a channel of type bool
      group def G(location p): end input bool b; g: G(‸b);           | not a location
      group def A(): end group def G(A p): end g: G(‸idle);          | needs an instance of "A"
      group def A(): group def B(): end end a: A(); b: ‸a.B();       | not a plain group
      group def Unused(): requirement ‸nothing; end                  | is not declared
      plant def P(event void c?): location: edge ‸c!; end            | lacks the flag to send
      plant p: controllable e; location: edge e goto ‸k; end         | is not declared
      plant p: controllable e; location: edge ‸e!; end               | is not a channel
      plant p: controllable bool c; location: edge c‸!; end          | must follow
      plant p: controllable int[0..1] c; location: edge c!‸2; end    | does not fit a channel
      plant p: controllable void c; location: edge c!; edge ‸c?; end | both to send and to receive
      plant p: controllable e; location: edge e when ‸?; end         | only in the updates
      plant p: controllable e; alphabet; location: edge ‸e; end      | not in the declared alphabet
      plant p: controllable e; monitor ‸e; location; end             | not in the alphabet
      plant p: ‸location; location l; end                            | needs a name
      plant p: controllable e; disc int[0..1] x; location: edge e do x := ‸2; end | cannot be assigned
      plant p: controllable e; disc bool x; location: edge e do if x: x := x end, ‸x := x; end | twice
      plant q: disc bool x; location; end plant p: controllable e; location: edge e do ‸q.x := true; end | only the automaton
      func int ‸f(bool b): if b: return 1; end end                   | without "return"
      input bool b; func bool f(): return ‸b; end                    | a function cannot read
      """)
  void reportsWrongNamesAndTypes(String marked, String words) {
    assertRefused(Status.INVALID, marked, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      plant p: location: edge ‸tau; end                              | tau
      plant p: location: ‸edge when true; end                        | without an event
      cont ‸t der 1; requirement t < 2;                              | continuous variables
      requirement ‸time < 2;                                         | time
      alg bool late = ‸time > 2; requirement late;                   | time
      input int ‸x;                                                  | variables of type int
      plant p: disc list bool ‸x; location; end                      | variables of type list bool
      plant p: disc dist real ‸d = normal(0, 1); location; end       | variables of type dist real
      func bool f(): return true; end requirement ‸f();              | functions
      event ‸e;                                                      | neither controllable nor uncontrollable
      automaton ‸a: location; end                                    | automaton without a kind
      ‸invariant true;                                               | invariant without a kind
      supervisor ‸s: location; end                                   | supervisors
      ‸supervisor invariant true;                                    | supervisor invariants
      controllable void c; requirement r: location: edge ‸c!; end    | requirement that sends
      controllable real c; plant p: location: edge c!‸1.5; end       | type real
      input int[1..2] x; requirement 4 ‸div x = 2;                   | positive constant
      input int[1..2] x; requirement x ‸mod -2 = 0;                  | positive constant
      input int[1..2] x; requirement x ‸/ 2 > 0.5;                   | "div" divides integers
      input int[0..1] x; requirement [true, false]‸[x];              | index that is not constant
      plant p: disc int[0..9] x = 4; location; end requirement p.x ‸/ 2 > 1;  | "div" divides integers
      plant p: disc int[0..9] x in {1, 4}; initial x ‸/ 2 > 1; location; end | "div" divides integers
      requirement ‸floor(1e30) > 0;                                  | cannot evaluate
      ‸@@requirement:recurring(true)                                 | @@requirement:recurring
      plant p: ‸@requirement:recurring location l; end               | @requirement:recurring
      plant def P(): location k: initial; ‸@requirement:recurring location l; end p: P(); | wrong supervisor
      """)
  void namesWhatSynthesisDoesNotTake(String marked, String words) {
    assertRefused(Status.UNSUPPORTED, marked, words);
  }

  @Test
  void refusesAModelWithoutPlants() {
    assertEquals(Status.UNSUPPORTED, Models.failure("").status());
  }

  @Test
  void takesWhatIsUnsupportedInADefinitionThatNothingUses() {
    String clock =
        "automaton def Clock(event e): cont t der 1; location: edge tau when time > 1; end";
    assertEquals(1, Models.parse(clock + Models.PLANT).automata().size());
  }

  @Test
  void takesSupervisorsOnRequest() {
    String text = "supervisor s: location; end supervisor true;";
    Model model = Cif.parse(text, "m.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
    assertEquals(Kind.SUPERVISOR, model.automata().get(0).kind());
    assertEquals(Kind.SUPERVISOR, model.invariants().get(0).kind());
  }

  @Test
  void reportsEverySyntaxErrorOnceInOneRun() {
    String text =
        """
        plant p:
          controlable a;
          disc bool b
          location l:
            edge a when (b goto l;
            edge a;
        end
        func int f():
          int x = ;
          x := 1;
          return x;
        end
        requirement p.a needs;
        """;
    assertEquals(
        List.of(2, 3, 5, 9, 13),
        Models.failure(text).diagnostics().stream().map(d -> d.position().line()).toList());
  }

  @Test
  void reportsEveryOtherErrorInOneRun() {
    ModelException failure = Models.failure("requirement a and b;\nevent e;\nconst int c = true;");
    assertEquals(Status.INVALID, failure.status());
    assertEquals(
        List.of("m.cif:1:13", "m.cif:1:19", "m.cif:2:7", "m.cif:3:15"),
        failure.diagnostics().stream().map(d -> d.position().toString()).toList());
  }

  @Test
  void reportsAnErrorInADefinitionOnceAndNamesTheInstantiations() {
    String text =
        """
        plant def Valve(): location: initial opne; end
        group def Tank(): drain: Valve(); end
        first: Tank();
        second: Tank();
        """;
    List<Diagnostic> errors = Models.failure(text).diagnostics();
    assertEquals(1, errors.size());
    assertEquals(
        List.of(
            "m.cif:2:19 in \"first.drain\", an instance of \"Valve\"",
            "m.cif:3:1 in \"first\", an instance of \"Tank\""),
        errors.get(0).notes().stream().map(n -> n.position() + " " + n.message()).toList());
  }
}
