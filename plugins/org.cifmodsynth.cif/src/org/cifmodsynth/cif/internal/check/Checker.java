package org.cifmodsynth.cif.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cifmodsynth.cif.Diagnostic.Note;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.cifmodsynth.cif.internal.text.Limits;
import org.cifmodsynth.cif.internal.text.Problems;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Position;

/** The steps that check a model, which call each other, and their way to report. */
final class Checker {
  private static final int MOST_NOTES = 10;

  final Problems problems;
  final ReadOptions options;
  final Resolver resolver = new Resolver(this);
  final Instances instances = new Instances(this);
  final Declarations declarations = new Declarations(this);
  final Types types = new Types(this);
  final Expressions expressions = new Expressions(this);
  final Logic logic = new Logic(this);
  final SingleValues singleValues = new SingleValues(this);

  /** The offsets of names that are no references: fields, locations in a switch, and locals. */
  final Set<Integer> verbatim = new HashSet<>();

  private long steps;
  private long copies;
  private long staticWork;

  Checker(Problems problems, ReadOptions options) {
    this.problems = problems;
    this.options = options;
  }

  long steps() {
    return steps;
  }

  void step() {
    if ((++steps & 0x3FF) == 0) {
      options.monitor().checkpoint();
    }
  }

  /** Accounts for an operand that the flat form holds several times more than the text does. */
  void copy(Typed operand, int times, Term term) {
    if (operand.size() > 1) {
      copies += operand.size() * times;
      problems.limit(Limits.COPIES, copies, term.at());
    }
  }

  /** Returns a known container or string, having accounted for its size. */
  Typed made(DataType type, Object value, Term term) {
    long size = Values.size(value, Limits.VALUE_SIZE.most());
    problems.limit(Limits.VALUE_SIZE, size, term.at());
    work(size, term);
    return Typed.known(type, value);
  }

  void work(long amount, Term term) {
    staticWork += amount;
    problems.limit(Limits.STATIC_WORK, staticWork, term.at());
  }

  Typed invalid(int at, Scope scope, String message) {
    problems.invalid(at, message, instantiations(scope));
    return Typed.ERROR;
  }

  void unsupported(int at, Scope scope, String what) {
    refuse(at, scope, "synthesis does not support " + what);
  }

  void refuse(int at, Scope scope, String message) {
    if (!scope.trial) {
      problems.unsupported(at, message, instantiations(scope));
    }
  }

  /** Returns the flat form of what synthesis needs. If there is none, the model is refused. */
  Expr require(Typed typed, Term use, Scope scope) {
    Typed.Obstacle obstacle = typed.obstacle();
    if (obstacle != null && !scope.trial) {
      List<Note> notes = instantiations(obstacle.scope());
      Position cause = problems.position(obstacle.at());
      Position place = problems.position(use.start());
      if (cause.line() != place.line() || !cause.file().equals(place.file())) {
        notes.add(0, new Note(place, "its value is needed here"));
      }
      problems.unsupported(obstacle.at(), obstacle.message(), notes);
    } else if (typed.flat() == null && !typed.isError()) {
      unsupported(use.start(), scope, "a value of type " + typed.type() + " here");
    }
    Expr flat = typed.flat();
    return flat != null ? flat : Expr.FALSE;
  }

  private List<Note> instantiations(Scope innermost) {
    List<Note> notes = new ArrayList<>();
    Scope scope = innermost;
    while (scope != null && !scope.trial && notes.size() < MOST_NOTES) {
      Entity instance = scope.instance;
      if (instance != null) {
        String message =
            "in \"" + scope.name + "\", an instance of \"" + scope.blueprint.body.name() + "\"";
        notes.add(new Note(problems.position(instance.symbol.at()), message));
      }
      scope = instance != null ? instance.scope : scope.outer;
    }
    return notes;
  }
}
