package org.cifmodsynth.escet.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Automaton;
import org.cifmodsynth.cif.model.Edge;
import org.cifmodsynth.cif.model.Event;
import org.cifmodsynth.cif.model.Expr;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Supervisor;

/**
 * Reads the supervisor from what {@code cifdatasynth --bdd-output=nodes} writes.
 *
 * <p>That file holds a table of BDD nodes, a predicate for each BDD variable, and an automaton
 * whose guards call a function on the table. Our reader takes no functions. So the table is read
 * here, and the reader gets the problem with the predicates and the automaton added, and an input
 * variable in the place of each call. Any other form is an error, never a guess.
 */
final class SupervisorReader {
  private static final Pattern NODE =
      Pattern.compile("\\(\\s*(\\d{1,9}),\\s*(-?\\d{1,9}),\\s*(-?\\d{1,9})\\s*\\)");

  private final String output;
  private final FreshNames names;
  private final Map<Name, Integer> roots = new LinkedHashMap<>();

  SupervisorReader(String output, FreshNames names) {
    this.output = output;
    this.names = names;
  }

  Supervisor read(String problem, Monitor monitor) {
    List<ValueDecisions.Node> nodes = nodes();
    Model model = parse(problem + "\n" + predicates(nodes) + automaton(nodes.size()), monitor);
    ValueDecisions diagram = new ValueDecisions(nodes, bits(model, nodes), model);
    Name name = Name.of(names.supervisor());
    Automaton automaton =
        model.automata().stream().filter(a -> a.name().equals(name)).findAny().orElseThrow();
    Map<Name, Integer> guardRoots = guardRoots(automaton);
    int initialRoot = initialRoot(model, automaton);
    List<Integer> all = new ArrayList<>(guardRoots.values());
    all.add(initialRoot);
    NodeFormulas formulas = new NodeFormulas(diagram, all, names.prefix(), monitor);
    Expr initial = formulas.of(initialRoot);
    Map<Name, Expr> guards = new LinkedHashMap<>();
    for (Event event : model.events()) {
      Expr guard = formulas.of(guardRoots.getOrDefault(event.name(), ValueDecisions.TRUE));
      if (!guard.equals(Expr.TRUE)) {
        guards.put(event.name(), guard);
      }
    }
    return new Supervisor(initial, Collections.unmodifiableMap(guards), formulas.helpers());
  }

  private List<ValueDecisions.Node> nodes() {
    // An empty table is written with a cast.
    Matcher table =
        Pattern.compile("(?m)^const [^=;]* " + names.prefix() + "_nodes =\\s*(?:<[^>]*>)?([^;]*);")
            .matcher(output);
    List<ValueDecisions.Node> nodes = new ArrayList<>();
    if (table.find()) {
      if (!NODE.matcher(table.group(1)).replaceAll("").matches("[\\[\\],\\s]*")) {
        throw unreadable("its table of nodes is not a list of triples");
      }
      Matcher node = NODE.matcher(table.group(1));
      while (node.find()) {
        nodes.add(new ValueDecisions.Node(number(node, 1), number(node, 2), number(node, 3)));
      }
    }
    for (ValueDecisions.Node node : nodes) {
      if (Math.min(node.low(), node.high()) < ValueDecisions.FALSE
          || Math.max(node.low(), node.high()) >= nodes.size()) {
        throw unreadable("a node leads out of the table");
      }
    }
    return nodes;
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private String predicates(List<ValueDecisions.Node> nodes) {
    Set<Integer> used = nodes.stream().map(ValueDecisions.Node::bit).collect(Collectors.toSet());
    Matcher predicate =
        Pattern.compile("(?m)^alg bool " + names.prefix() + "_value(\\d{1,9}) =[^;]*;")
            .matcher(output);
    StringBuilder text = new StringBuilder();
    while (predicate.find()) {
      if (used.contains(number(predicate, 1))) {
        text.append(predicate.group()).append('\n');
      }
    }
    return text.toString();
  }

  private String automaton(int nodeCount) {
    Matcher automaton =
        Pattern.compile("(?ms)^supervisor automaton " + names.supervisor() + ":$.*?^end$")
            .matcher(output);
    if (!automaton.find()) {
      throw unreadable("it has no automaton " + names.supervisor());
    }
    String prefix = names.prefix();
    String text =
        Pattern.compile(prefix + "_eval\\((\\d{1,9}),\\s*" + prefix + "_values\\)")
            .matcher(automaton.group())
            .replaceAll(
                call -> {
                  int node = number(call, 1);
                  if (node >= nodeCount) {
                    throw unreadable("a guard starts outside the table of nodes");
                  }
                  roots.put(Name.of(prefix + "_root" + node), node);
                  return prefix + "_root" + node;
                });
    return roots.keySet().stream()
        .map(root -> "\ninput bool " + root + ";")
        .collect(Collectors.joining("", text, "\n"));
  }

  private static Model parse(String text, Monitor monitor) {
    ReadOptions options = ReadOptions.DEFAULT.withSupervisors(true).withMonitor(monitor);
    try {
      return Cif.parse(text, "supervisor.cif", options).model();
    } catch (ModelException e) {
      throw e.status() == ModelException.Status.LIMIT
          ? e
          : unreadable(String.valueOf(e.getMessage()));
    }
  }

  private Map<Integer, Expr> bits(Model model, List<ValueDecisions.Node> nodes) {
    Map<Name, Expr> values = new HashMap<>();
    model.algebraics().forEach(each -> values.put(each.name(), each.value()));
    Map<Integer, Expr> bits = new HashMap<>();
    for (ValueDecisions.Node node : nodes) {
      Expr value = values.get(Name.ROOT.child(names.prefix() + "_value" + node.bit()));
      if (value == null) {
        throw unreadable("BDD variable " + node.bit() + " has no predicate");
      }
      bits.put(node.bit(), value);
    }
    return bits;
  }

  private Map<Name, Integer> guardRoots(Automaton automaton) {
    if (automaton.locations().size() != 1 || !automaton.monitored().isEmpty()) {
      throw unreadable("its supervisor is not one location with self-loops");
    }
    Map<Name, Integer> guards = new LinkedHashMap<>();
    for (Edge edge : automaton.locations().get(0).edges()) {
      for (Edge.Label label : edge.labels()) {
        if (guards.put(label.event(), root(edge.guard())) != null || !edge.updates().isEmpty()) {
          throw unreadable("its supervisor is not one plain self-loop for " + label.event());
        }
      }
    }
    automaton.alphabet().forEach(event -> guards.putIfAbsent(event, ValueDecisions.FALSE));
    return guards;
  }

  private int initialRoot(Model model, Automaton automaton) {
    List<Expr> predicates = new ArrayList<>(List.of(automaton.locations().get(0).initial()));
    model.initials().stream()
        .filter(condition -> condition.scope().equals(automaton.name()))
        .forEach(condition -> predicates.add(condition.predicate()));
    predicates.removeIf(Expr.TRUE::equals);
    if (predicates.size() > 1) {
      throw unreadable("its supervisor has several initial predicates");
    }
    return predicates.isEmpty() ? ValueDecisions.TRUE : root(predicates.get(0));
  }

  private int root(Expr predicate) {
    if (predicate instanceof Expr.Bool constant) {
      return constant.value() ? ValueDecisions.TRUE : ValueDecisions.FALSE;
    }
    Integer node = predicate instanceof Expr.VariableRef ref ? roots.get(ref.variable()) : null;
    if (node == null) {
      throw unreadable("a guard is not a BDD");
    }
    return node;
  }

  private static ModelException unreadable(String cause) {
    return new ModelException(
        ModelException.Status.UNSUPPORTED,
        Position.NONE,
        "cannot read what this version of ESCET wrote (" + cause + ")");
  }
}
