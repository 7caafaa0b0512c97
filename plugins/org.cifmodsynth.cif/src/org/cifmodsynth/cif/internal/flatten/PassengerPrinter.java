package org.cifmodsynth.cif.internal.flatten;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.cif.internal.parse.Keywords;
import org.cifmodsynth.cif.internal.print.ReferencePrinter;
import org.cifmodsynth.cif.internal.scope.Entity;
import org.cifmodsynth.cif.internal.scope.Scope;
import org.cifmodsynth.cif.internal.scope.Symbol;
import org.cifmodsynth.cif.internal.statics.Evaluator;
import org.cifmodsynth.cif.internal.statics.ExprEvaluator;
import org.cifmodsynth.cif.internal.statics.StaticValues;
import org.cifmodsynth.cif.internal.syntax.Op;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;

/** Writes checked syntax that has no flat form back as CIF, with absolute names. */
final class PassengerPrinter {
  private final Evaluator evaluator;
  private final Scope scope;
  private final StringBuilder out = new StringBuilder();
  private Map<Integer, String> annotations = Map.of();

  PassengerPrinter(Evaluator evaluator, Scope scope) {
    this.evaluator = evaluator;
    this.scope = scope;
  }

  String expression(WrittenTerm term) {
    write(term);
    return out.toString();
  }

  /** Takes what to write before parameters and variables, by their offsets. */
  String function(Symbol function, Map<Integer, String> before) {
    annotations = before;
    WrittenTerm result = function.type();
    boolean several = result.op() == Op.TUPLE_TYPE && result.part(0).text().isEmpty();
    List<String> results = new ArrayList<>();
    for (WrittenTerm type : several ? result.parts() : List.of(result)) {
      results.add(type(type));
    }
    List<String> parameters = new ArrayList<>();
    for (WrittenTerm parameter : function.value().part(0).parts()) {
      parameters.add(local(parameter));
    }
    out.append("func ")
        .append(String.join(", ", results))
        .append(' ')
        .append(Keywords.escape(function.name()));
    out.append('(').append(String.join("; ", parameters)).append("):");
    WrittenTerm body = function.value().part(1);
    if (body.last().op() == Op.STRING) {
      out.append(' ').append(StaticValues.quote(body.last().text())).append(';');
    } else {
      block(body, "\n  ");
      out.append("\nend");
    }
    return out.toString();
  }

  private String local(WrittenTerm field) {
    return annotations.getOrDefault(field.at(), "")
        + type(field)
        + " "
        + Keywords.escape(field.text());
  }

  private String type(WrittenTerm term) {
    return evaluator.types().of(term, scope).text();
  }

  private void block(WrittenTerm block, String newLine) {
    for (WrittenTerm statement : block.parts()) {
      out.append(newLine);
      switch (statement.op()) {
        case IF, WHILE -> compound(statement, newLine);
        case FIELD -> {
          out.append(local(statement));
          List<WrittenTerm> value = statement.parts().subList(1, statement.parts().size());
          list(value.isEmpty() ? "" : " = ", value, "", ";");
        }
        case ASSIGN -> list("", statement.parts(), " := ", ";");
        default ->
            list(
                statement.op().symbol() + (statement.parts().isEmpty() ? "" : " "),
                statement.parts(),
                "",
                ";");
      }
    }
  }

  private void compound(WrittenTerm statement, String newLine) {
    List<WrittenTerm> parts = statement.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (i % 2 == 0 && i < parts.size() - 1) {
        list(i == 0 ? statement.op().symbol() + " " : "elif ", parts.get(i).parts(), ", ", ":");
      } else {
        out.append(i % 2 == 0 ? "else" : "");
        block(parts.get(i), newLine + "  ");
        out.append(newLine);
      }
    }
    out.append("end");
  }

  private void write(WrittenTerm term) {
    List<WrittenTerm> parts = term.parts();
    switch (term.op()) {
      case NAME -> out.append(name(term));
      case STRING -> out.append(StaticValues.quote(term.text()));
      case NOT, NEGATE, POSITIVE, SAMPLE -> {
        out.append(term.op().symbol())
            .append(term.op() == Op.NOT || term.op() == Op.SAMPLE ? " " : "");
        operand(term.part(0));
      }
      case CAST -> {
        out.append('<').append(type(term.part(0))).append('>');
        boolean plain = term.part(1).parts().isEmpty();
        list(plain ? "" : "(", parts.subList(1, 2), "", plain ? "" : ")");
      }
      case PROJECT, SLICE, CALL -> {
        operand(term.part(0));
        boolean call = term.op() == Op.CALL;
        list(call ? "(" : "[", parts.subList(1, parts.size()), call ? ", " : ":", call ? ")" : "]");
      }
      case BUILTIN, TUPLE -> list(term.text() + "(", parts, ", ", ")");
      case LIST -> list("[", parts, ", ", "]");
      case SET -> list("{", parts, ", ", "}");
      case GUARDS -> list("", parts, ", ", "");
      case DICT -> pairs(parts, "{", ", ", "}");
      case IF -> pairs(parts, "if ", " elif ", " end");
      case SWITCH -> {
        list("switch ", parts.subList(0, 1), "", ":");
        pairs(parts.subList(1, parts.size()), " case ", " case ", " end");
      }
      default -> {
        if (term.op().isBinary()) {
          binary(term);
        } else {
          out.append(term.text());
        }
      }
    }
  }

  private void binary(WrittenTerm term) {
    boolean chains = term.op() != Op.IMPLIES && term.op() != Op.IFF;
    Op partner = term.op() == Op.ADD ? Op.SUBTRACT : term.op() == Op.SUBTRACT ? Op.ADD : term.op();
    List<WrittenTerm> spine =
        chains ? ExprEvaluator.spine(term, term.op(), partner) : List.of(term);
    operand(spine.get(0).part(0));
    for (WrittenTerm step : spine) {
      out.append(' ').append(step.op().symbol()).append(' ');
      operand(step.part(1));
    }
  }

  private void operand(WrittenTerm term) {
    Op op = term.op();
    boolean loose =
        op.isBinary() || op == Op.NOT || op == Op.NEGATE || op == Op.POSITIVE || op == Op.SAMPLE;
    list(loose ? "(" : "", List.of(term), "", loose ? ")" : "");
  }

  private void list(String open, List<WrittenTerm> terms, String between, String close) {
    out.append(open);
    for (int i = 0; i < terms.size(); i++) {
      out.append(i == 0 ? "" : between);
      write(terms.get(i));
    }
    out.append(close);
  }

  private void pairs(List<WrittenTerm> terms, String open, String between, String close) {
    for (int i = 0; i < terms.size(); i += 2) {
      boolean alone = i == terms.size() - 1;
      list(
          alone ? " else " : i == 0 ? open : between,
          terms.subList(i, alone ? i + 1 : i + 2),
          ": ",
          "");
    }
    out.append(close);
  }

  private String name(WrittenTerm term) {
    Entity entity = evaluator.isVerbatim(term) ? null : evaluator.resolver().find(term, scope);
    if (entity == null) {
      return Keywords.escape(term.text());
    }
    Scope component = entity.isComponent() ? evaluator.instances().scope(entity) : null;
    return ReferencePrinter.absolute(
        component != null ? component.name() : evaluator.instances().actual(entity).name());
  }
}
