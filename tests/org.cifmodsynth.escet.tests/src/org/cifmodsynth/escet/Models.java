package org.cifmodsynth.escet;

import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Reason;

/** Models for the tests. */
public final class Models {
  public static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath().normalize();

  public static final String IF_UPDATES =
      """
      plant p:
        controllable step, flip;
        disc int[0..5] n = 3;
        disc bool down;
        location a:
          initial; marked n = 3;
          edge step do if down: if n > 1: n := n - 2 end elif n = 4: n := 0, down := true else n := n + 1 end;
          edge flip when n > 0 do down := not down;
      end
      """;

  /** The requirement can be broken only in states that the plant's invariant rules out. */
  public static final String BOUND_INPUTS =
      """
      enum Tide = ebb, slack, flood;
      input int[1..3] level;
      input int[0..2] free;
      group sea: input Tide tide; end
      alg bool high = level = 3 or sea.tide = flood;
      plant p:
        controllable up, down, fall;
        location off: initial; marked; edge up goto on;
        location on: edge down goto off; edge fall goto risk;
        location risk: marked level = 1;
      end
      plant invariant p.on => not high;
      plant invariant p.risk => level != 1 or sea.tide = ebb;
      requirement invariant not (p.on and high);
      plant q:
        controllable latch;
        disc int[1..3] kept = 1;
        location: initial; marked kept = 1; edge latch when kept = 1 and free > 0 do kept := level;
      end
      """;

  /** The uncontrollable event has two targets, and the plant's invariant rules out the bad one. */
  public static final String BOUND_CHOICE =
      """
      plant p:
        controllable go, fall;
        uncontrollable u;
        location a: initial; marked; edge go goto b; edge fall goto d;
        location b: edge u goto a; edge u goto c;
        location c;
        location d;
      end
      plant invariant not p.c;
      """;

  /** Has every kind of name that a renaming must follow, and strings that look like names. */
  public static final String RICH =
      """
      enum Colour = red, green;
      const real $time = 1.5;
      const list[2] Colour order = [green, red];
      input bool go;
      group g:
        controllable Colour paint;
        alg real twice = if go and order[0] = red: 2 * $time else 0.5e1 end;
        alg string label = if go: "g.twice .go" else "\\" .go" end;
        alg bool ready = go and user.c != green;
        plant source: location: initial; marked; edge paint!green when ready; edge paint!red when not ready; end
        plant user:
          disc Colour c = red;
          location: initial; marked; edge paint? do if go: c := ? else c := red end;
        end
        marked user.c = red;
      end
      requirement trap.stay needs g.ready or trap.top;
      """
          + trap("trap");

  public static final String URGENT =
      """
      plant valve:
        controllable open, shut;
        location closed: initial; marked; urgent; edge open now goto wide;
        location wide: edge shut goto closed;
      end
      """;

  private Models() {}

  /** An automaton that blocks after its event {@code fall}, which a supervisor must forbid. */
  public static String trap(String name) {
    return "plant "
        + name
        + ": controllable fall, stay; location top: initial; marked; edge stay;"
        + " edge fall goto pit; location pit; end\n";
  }

  public static Model parse(String text) {
    return Cif.parse(text, "test.cif", ReadOptions.DEFAULT.withSupervisors(true)).model();
  }

  /** The whole model as one problem. */
  public static PartialProblem problem(String text) {
    Model model = parse(text);
    return new PartialProblem() {
      @Override
      public List<Name> automata() {
        return model.automata().stream().map(Automaton::name).toList();
      }

      @Override
      public int vertices() {
        return model.automata().size();
      }

      @Override
      public List<Reason> reasons() {
        return List.of(new Reason(Reason.Cause.NOT_REDUCED, Position.NONE, "a test", List.of()));
      }

      @Override
      public Model model() {
        return model;
      }
    };
  }
}
