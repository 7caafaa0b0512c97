package org.cifmodsynth.cif.internal.print;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cifmodsynth.cif.internal.parse.Keywords;
import org.cifmodsynth.cif.internal.text.ReadLimit;
import org.cifmodsynth.cif.model.Algebraic;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Edge.Role;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Location;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Passenger;
import org.cifmodsynth.cif.model.Type;
import org.cifmodsynth.cif.model.Variable;

/** Writes a flat model as one CIF file, a statement at a time. */
public final class ModelPrinter {
  private final LineWrapper page;
  private final ReferencePrinter references = new ReferencePrinter();
  private final StringBuilder line = new StringBuilder();

  private final ExprPrinter printer;
  private final PrintedRanges ranges;

  private final AnnotationPrinter annotations;
  private int depth;
  private boolean deepComponents;

  private ModelPrinter(Model model, Writer out) {
    this.page = new LineWrapper(out);
    this.annotations = new AnnotationPrinter(model.annotations());
    this.ranges = new PrintedRanges(model);
    this.printer = new ExprPrinter(LocationNames.of(model), references, line);
  }

  /**
   * Writes the model, with line feeds on every system.
   *
   * @return whether anything in it is nested so deeply that the reader might refuse it
   */
  public static boolean print(Model model, Writer out) throws IOException {
    ModelPrinter printer = new ModelPrinter(model, out);
    printer.component(ComponentTree.tree(model));
    printer.page.flush();
    return printer.deepComponents || printer.printer.wentDeep();
  }

  /** The annotations on a component are written before it, but see the names inside it. */
  private void component(ComponentTree node) throws IOException {
    references.enter(node.name, node.identifiers());
    String at = node.name.isRoot() ? "@@" : "@";
    annotate(at, annotations.on(node.name));
    for (Expr goal : node.goals) {
      line.append(at).append("requirement:reachable(");
      printer.expr(goal);
      finish(")");
    }
    if (node.name.isRoot()) {
      body(node);
    } else {
      Automaton automaton = node.automaton;
      line.append(
          automaton == null ? "group " : ExprPrinter.word(automaton.kind()).concat(" automaton "));
      declare(node.name);
      finish(":");
      deepComponents |= ++depth >= ReadLimit.NESTING.most();
      body(node);
      depth--;
      finish("end");
    }
    references.leave();
  }

  private void annotate(String at, List<String> texts) throws IOException {
    for (int i = 0; i < texts.size(); i++) {
      line.append(at);
      finish(texts.get(i));
    }
  }

  private void body(ComponentTree node) throws IOException {
    Map<Integer, List<Invariant>> inLocations = new HashMap<>();
    Object previous = null;
    for (Object entry : node.ordered()) {
      if (entry instanceof Invariant invariant && invariant.location() >= 0) {
        inLocations.putIfAbsent(invariant.location(), new ArrayList<>());
        Objects.requireNonNull(inLocations.get(invariant.location())).add(invariant);
        continue;
      }
      if (previous != null
          && (entry instanceof ComponentTree || previous instanceof ComponentTree)) {
        page.skipLine();
      }
      entry(entry);
      previous = entry;
    }
    Automaton automaton = node.automaton;
    if (automaton != null) {
      alphabet(automaton);
      for (int i = 0; i < automaton.locations().size(); i++) {
        location(automaton, i, inLocations.getOrDefault(i, List.of()));
      }
    }
  }

  private void entry(Object entry) throws IOException {
    if (entry instanceof ComponentTree child) {
      component(child);
      return;
    } else if (entry instanceof Invariant invariant) {
      annotate(
          invariant.location() < 0 ? "@" : "@@",
          annotations.on(invariant.scope(), invariant.position()));
    } else if (!(entry instanceof ComponentTree.Mark)) {
      annotate("@", annotations.on(ComponentTree.declared(entry)));
    }
    if (entry instanceof Passenger passenger) {
      for (String text : passenger.text().split("\n", -1)) {
        finish(text);
      }
    } else {
      statement(entry);
      finish(";");
    }
  }

  private void statement(Object entry) {
    if (entry instanceof Invariant invariant) {
      line.append(ExprPrinter.word(invariant.kind())).append(" invariant ");
      printer.invariant(invariant);
    } else if (entry instanceof Event event) {
      line.append(event.controllable() ? "controllable " : "uncontrollable ");
      Type data = event.data();
      if (data != null) {
        printer.type(data);
      }
      line.append(data != null ? " " : event.channel() ? "void " : "");
      declare(event.name());
    } else if (entry instanceof Variable variable) {
      variable(variable);
    } else if (entry instanceof Algebraic algebraic) {
      typed("alg ", algebraic.type(), algebraic.name());
      line.append(" = ");
      printer.value(algebraic.value(), algebraic.name(), ranges);
    } else if (entry instanceof ComponentTree.Mark mark) {
      line.append(mark.keyword()).append(' ');
      printer.expr(mark.condition().predicate());
    } else if (entry instanceof Type.Enumeration enumeration) {
      line.append("enum ");
      declare(enumeration.name());
      for (int i = 0; i < enumeration.literals().size(); i++) {
        line.append(i == 0 ? " = " : ", ");
        String literal = enumeration.literals().get(i);
        for (String text : annotations.on(enumeration.name().child(literal))) {
          line.append('@').append(text).append(' ');
        }
        line.append(Keywords.escape(literal));
      }
    }
  }

  private void variable(Variable variable) {
    typed(variable.input() ? "input " : "disc ", variable.type(), variable.name());
    List<Expr> values = variable.initialValues();
    if (!variable.input()) {
      line.append(values.isEmpty() ? " in any" : values.size() == 1 ? " = " : " in {");
      for (int i = 0; i < values.size(); i++) {
        line.append(i == 0 ? "" : ", ");
        printer.value(values.get(i), variable.name(), ranges);
      }
      line.append(values.size() > 1 ? "}" : "");
    }
  }

  private void typed(String keyword, Type type, Name name) {
    line.append(keyword);
    printer.type(type);
    line.append(' ');
    declare(name);
  }

  private void declare(Name name) {
    line.append(Keywords.escape(name.last()));
  }

  private void alphabet(Automaton automaton) throws IOException {
    Set<Name> implied = new LinkedHashSet<>();
    for (Location location : automaton.locations()) {
      for (Edge edge : location.edges()) {
        for (Edge.Label label : edge.labels()) {
          if (label.role() == Role.SYNCHRONIZE) {
            implied.add(label.event());
          }
        }
      }
    }
    if (!automaton.alphabet().equals(new ArrayList<>(implied))) {
      events("alphabet", automaton.alphabet());
    }
    if (!automaton.monitored().isEmpty()) {
      events(
          "monitor",
          automaton.monitored().equals(automaton.alphabet()) ? List.of() : automaton.monitored());
    }
  }

  private void events(String keyword, List<Name> events) throws IOException {
    line.append(keyword);
    for (int i = 0; i < events.size(); i++) {
      references.append(events.get(i), line.append(i == 0 ? " " : ", "));
    }
    finish(";");
  }

  private void location(Automaton automaton, int index, List<Invariant> invariants)
      throws IOException {
    Location location = automaton.locations().get(index);
    boolean bare =
        is(false, location.initial())
            && is(false, location.marked())
            && !location.urgent()
            && invariants.isEmpty()
            && location.edges().isEmpty();
    annotate("@", annotations.on(automaton.name(), location.position()));
    line.append(location.name().isEmpty() ? "location" : "location ")
        .append(Keywords.escape(location.name()));
    finish(bare ? ";" : ":");
    depth++;
    predicate("initial", location.initial());
    predicate("marked", location.marked());
    if (location.urgent()) {
      finish("urgent;");
    }
    for (Invariant invariant : invariants) {
      entry(invariant);
    }
    for (Edge edge : location.edges()) {
      annotate("@@", annotations.on(automaton.name(), edge.position()));
      edge(edge);
      if (edge.target() != index) {
        line.append(" goto ")
            .append(Keywords.escape(automaton.locations().get(edge.target()).name()));
      }
      finish(";");
    }
    depth--;
  }

  private static boolean is(boolean value, Expr expr) {
    return expr instanceof Expr.Bool truth && truth.value() == value;
  }

  private void predicate(String keyword, Expr predicate) throws IOException {
    if (!is(false, predicate)) {
      line.append(keyword);
      if (!is(true, predicate)) {
        line.append(' ');
        printer.expr(predicate);
      }
      finish(";");
    }
  }

  private void edge(Edge edge) {
    String before = "edge ";
    for (Edge.Label label : edge.labels()) {
      references.append(label.event(), line.append(before));
      line.append(label.role() == Role.SEND ? "!" : label.role() == Role.RECEIVE ? "?" : "");
      Expr value = label.value();
      if (value != null) {
        printer.value(value, label.event(), ranges);
      }
      before = ", ";
    }
    if (!is(true, edge.guard())) {
      line.append(" when ");
      printer.expr(edge.guard());
    }
    line.append(edge.urgent() ? " now" : "");
    if (!edge.updates().isEmpty()) {
      line.append(" do ");
      printer.updates(edge.updates(), edge.labels().get(0).event(), ranges);
    }
  }

  private void finish(String end) throws IOException {
    page.write(line.append(end).toString(), depth);
    line.setLength(0);
  }
}
