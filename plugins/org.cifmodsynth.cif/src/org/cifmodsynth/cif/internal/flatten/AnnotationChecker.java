package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cifmodsynth.cif.internal.print.AnnotationPrinter;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.statics.CheckedExpr;
import org.cifmodsynth.cif.internal.statics.Evaluator;
import org.cifmodsynth.cif.internal.statics.ExprContext;
import org.cifmodsynth.cif.internal.statics.StaticValues;
import org.cifmodsynth.cif.internal.syntax.Annotated;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Member;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenAnnotation;
import org.cifmodsynth.cif.internal.syntax.WrittenLocation;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.cifmodsynth.cif.internal.text.SpellingHint;
import org.cifmodsynth.cif.internal.typing.DataType;
import org.cifmodsynth.cif.model.Annotation;
import org.cifmodsynth.cif.model.Condition;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/** Checks annotations, and adds them to the flat model: as goals, or to be written back. */
record AnnotationChecker(Evaluator evaluator, ModelLists parts) {
  private static final String REACHABLE = "requirement:reachable";

  /** What an annotation stands on, as far as that decides which ones may stand there. */
  enum Site {
    SPECIFICATION,
    COMPONENT,
    LOCATION,
    OTHER
  }

  /** Takes the annotations of the specification, or of a component and its instantiation. */
  void onComponent(Scope scope) {
    Site site = scope.name().isRoot() ? Site.SPECIFICATION : Site.COMPONENT;
    keep(
        scope.symbolTable().annotationsOn(Annotated.BODY),
        site,
        ExprContext.in(scope),
        scope.name(),
        Position.NONE);
    if (scope.instance() != null) {
      onDeclaration(scope.instance());
    }
  }

  void onDeclaration(Entity entity) {
    List<WrittenAnnotation> written =
        entity.scope().symbolTable().annotationsOn(entity.symbol().at());
    if (!written.isEmpty()) {
      Name owner =
          entity.sort() == Sort.LITERAL
              ? entity
                  .scope()
                  .name()
                  .child(entity.symbol().type().text())
                  .child(entity.symbol().name())
              : entity.name();
      ExprContext env =
          entity.sort() == Sort.FUNCTION
              ? new FunctionChecker(evaluator).inside(entity, ExprContext.Reach.STATE)
              : ExprContext.in(entity.scope());
      keep(
          written,
          entity.sort() == Sort.INSTANCE ? Site.COMPONENT : Site.OTHER,
          env,
          owner,
          Position.NONE);
    }
  }

  /** Takes the annotations of a location, edge or invariant. */
  void onPart(Member part, Scope scope) {
    List<WrittenAnnotation> written = scope.symbolTable().annotationsOn(part.at());
    if (!written.isEmpty()) {
      Site site = part instanceof WrittenLocation ? Site.LOCATION : Site.OTHER;
      keep(
          written,
          site,
          ExprContext.in(scope),
          scope.name(),
          evaluator.problems().position(part.at()));
    }
  }

  /** Returns the text to write before each of a function's parameters and variables, by offset. */
  Map<Integer, String> inFunction(Entity function) {
    Map<Integer, String> texts = new HashMap<>();
    for (WrittenTerm block : function.symbol().value().parts()) {
      for (WrittenTerm local : block.parts()) {
        for (WrittenAnnotation written : function.scope().symbolTable().annotationsOn(local.at())) {
          ExprContext env =
              new FunctionChecker(evaluator).inside(function, ExprContext.Reach.STATE);
          String text = AnnotationPrinter.text(written.name(), arguments(written, Site.OTHER, env));
          texts.merge(local.at(), "@" + text + " ", String::concat);
        }
      }
    }
    return texts;
  }

  private void keep(
      List<WrittenAnnotation> all, Site site, ExprContext env, Name owner, Position part) {
    for (WrittenAnnotation written : all) {
      if (written.name().equals(REACHABLE)
          && (site == Site.SPECIFICATION || site == Site.COMPONENT)) {
        goal(written, env, owner);
      } else {
        parts.annotations.add(
            new Annotation(owner, part, written.name(), arguments(written, site, env)));
      }
    }
  }

  private void goal(WrittenAnnotation written, ExprContext env, Name owner) {
    if (written.arguments().size() != 1 || written.arguments().get(0).name() != null) {
      refuse(written, env, "takes one argument without a name: the condition to be reached");
      return;
    }
    WrittenTerm term = written.arguments().get(0).value();
    Expr predicate = evaluator.require(evaluator.logic().whole(term, env), term, env.scope());
    parts.goals.add(new Condition(owner, predicate, evaluator.problems().position(written.at())));
  }

  private List<Annotation.Argument> arguments(
      WrittenAnnotation written, Site site, ExprContext env) {
    if (!fits(written, site, env)) {
      return List.of();
    }
    List<Annotation.Argument> arguments = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (WrittenAnnotation.Argument argument : written.arguments()) {
      WrittenTerm name = argument.name();
      if (name != null && !names.add(name.text())) {
        evaluator.invalid(
            name.at(), env.scope(), "argument \"" + name.text() + "\" is given twice");
      }
      String value =
          written.name().equals("doc")
              ? documentation(argument, env)
              : value(written, argument, env);
      arguments.add(new Annotation.Argument(name == null ? "" : name.text(), value));
    }
    return List.copyOf(arguments);
  }

  /** Tells whether an annotation that is no goal may stand here, and reports it if not. */
  private boolean fits(WrittenAnnotation written, Site site, ExprContext env) {
    String name = written.name();
    if (name.equals(REACHABLE)) {
      refuse(
          written,
          env,
          "must stand on the specification, a component, a definition or an instantiation");
    } else if (written.isRequirement()) {
      evaluator
          .reporter()
          .unsupported(
              written.at(),
              env.scope(),
              "the annotation "
                  + written.quoted()
                  + ", and to ignore it could give a wrong supervisor");
    } else if (name.equals(Annotation.CONTROLLER_PROPERTIES) && site != Site.SPECIFICATION) {
      refuse(written, env, "must stand at the top of the file, with \"@@\"");
    } else if (name.equals("state") && site != Site.LOCATION) {
      refuse(written, env, "must stand on a location");
    } else if (name.equals("doc") && written.arguments().isEmpty()) {
      refuse(written, env, "needs a text as its argument");
    } else {
      warnIfMeantAsGoal(written);
      return true;
    }
    return false;
  }

  /** An unknown annotation is kept without a word, but a misspelt goal would be a lost one. */
  private void warnIfMeantAsGoal(WrittenAnnotation written) {
    String name = written.name().toLowerCase(Locale.ROOT);
    SpellingHint spelling = new SpellingHint(name);
    spelling.offer(REACHABLE);
    if (name.endsWith("reachable") || !spelling.hint().isEmpty()) {
      evaluator
          .problems()
          .warn(
              written.at(),
              written.quoted()
                  + " is no requirement, and has no effect; did you mean \"@"
                  + REACHABLE
                  + "\"?");
    }
  }

  /** Returns the text itself, as it may be made from the parameters of a definition. */
  private String documentation(WrittenAnnotation.Argument argument, ExprContext env) {
    WrittenTerm term = argument.value();
    WrittenTerm name = argument.name();
    CheckedExpr value = evaluator.singleValues().check(term, env, DataType.STRING);
    if (name != null) {
      evaluator.invalid(name.at(), env.scope(), "an argument of \"@doc\" cannot have a name");
    } else if (!value.isError() && !value.type().is(DataType.Shape.STRING)) {
      evaluator.invalid(
          term.start(), env.scope(), "\"@doc\" takes a string, but this has type " + value.type());
    } else if (value.known() instanceof String text) {
      return StaticValues.quote(text);
    } else if (!value.isError() && !env.scope().isTrial()) {
      evaluator.invalid(
          term.start(),
          env.scope(),
          "\"@doc\" takes a fixed text, but this cannot be evaluated statically");
    }
    return "";
  }

  private String value(
      WrittenAnnotation written, WrittenAnnotation.Argument argument, ExprContext env) {
    WrittenTerm term = argument.value();
    WrittenTerm name = argument.name();
    boolean properties = written.name().equals(Annotation.CONTROLLER_PROPERTIES);
    if (name == null && (properties || written.name().equals("state"))) {
      evaluator.invalid(
          term.start(), env.scope(), "an argument of " + written.quoted() + " needs a name");
    } else if (name != null && properties) {
      property(name.text(), term, env);
    }
    boolean sound = !evaluator.expressions().check(term, env).isError();
    return sound && !env.scope().isTrial() && evaluator.problems().errors() == 0
        ? new PassengerPrinter(evaluator, env.scope()).expression(term)
        : "";
  }

  /** A later ESCET may know more properties, so other names pass. */
  private void property(String name, WrittenTerm value, ExprContext env) {
    String need =
        switch (name) {
          case "controllablesBound", "uncontrollablesBound" ->
              value.op() == Op.NUMBER ? "" : "a whole number";
          case "boundedResponse", "confluence", "finiteResponse", "nonBlockingUnderControl" ->
              value.op() == Op.TRUE || value.op() == Op.FALSE ? "" : "true or false";
          default -> "";
        };
    if (!need.isEmpty()) {
      evaluator.invalid(value.start(), env.scope(), "\"" + name + "\" must be " + need);
    }
  }

  private void refuse(WrittenAnnotation written, ExprContext env, String why) {
    evaluator.invalid(written.at(), env.scope(), written.quoted() + " " + why);
  }
}
