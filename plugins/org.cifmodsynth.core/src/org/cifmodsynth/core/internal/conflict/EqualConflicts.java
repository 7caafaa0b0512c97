package org.cifmodsynth.core.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cifmodsynth.cif.model.Instance;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Requirement;
import org.cifmodsynth.core.internal.bdd.Bdd;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.relax.ProblemIndex;

/**
 * Gathers the conflicts that are the same in several instances of one definition. Two requirements
 * are the same when they are one line of a definition, or read alike but for the instance's name.
 */
final class EqualConflicts {
  /** A conflict that involves more instances is no instance's own. */
  private static final int MOST_INSTANCES = 16;

  private static final Pattern LABEL = Pattern.compile("^[a-z ]+ [\\w$]+: ");

  private final ProblemIndex problemIndex;
  private final ControlProblem problem;
  private final Map<Name, Instance> instances = new HashMap<>();

  /**
   * A conflict, with its like.
   *
   * @param minimal whether all of them are
   * @param instances empty if it has no like
   */
  record Group(ConflictSet first, boolean minimal, List<Explanation.Instance> instances) {}

  /** A conflict as one of its instances sees it. */
  private record Form(Position definition, List<String> parts) {}

  private record Member(ConflictSet set, Instance instance) {}

  private EqualConflicts(ProblemIndex problemIndex) {
    this.problemIndex = problemIndex;
    problem = problemIndex.problem();
    problem.model().instances().forEach(instance -> instances.put(instance.name(), instance));
  }

  /** Returns the groups in the order of their first conflicts. */
  static List<Group> of(ProblemIndex problemIndex, List<ConflictSet> sets) {
    return new EqualConflicts(problemIndex).group(sets);
  }

  private List<Group> group(List<ConflictSet> sets) {
    List<Map<Form, Instance>> forms = sets.stream().map(this::forms).toList();
    Map<Form, Set<Instance>> holders = new HashMap<>();
    forms.forEach(
        all ->
            all.forEach(
                (form, instance) ->
                    holders.computeIfAbsent(form, unused -> new HashSet<>()).add(instance)));
    Map<Form, List<Member>> byForm = new HashMap<>();
    List<Supplier<Group>> groups = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      ConflictSet set = sets.get(i);
      Map.Entry<Form, Instance> widest =
          forms.get(i).entrySet().stream()
              .max(
                  Comparator.comparingInt(
                      entry -> holders.getOrDefault(entry.getKey(), Set.of()).size()))
              .orElse(null);
      List<Member> members =
          widest == null
              ? new ArrayList<>()
              : byForm.computeIfAbsent(widest.getKey(), unused -> new ArrayList<>());
      if (members.isEmpty()) {
        groups.add(() -> group(set, members));
      }
      if (widest != null) {
        members.add(new Member(set, widest.getValue()));
      }
    }
    return groups.stream().map(Supplier::get).toList();
  }

  private Group group(ConflictSet first, List<Member> members) {
    if (members.size() < 2) {
      return new Group(first, first.minimal(), List.of());
    }
    return new Group(
        first,
        members.stream().allMatch(member -> member.set().minimal()),
        members.stream()
            .map(
                member ->
                    new Explanation.Instance(
                        member.instance().name(),
                        member.instance().position(),
                        member.set().requirements().stream()
                            .sorted()
                            .map(problem.requirements()::get)
                            .toList()))
            .toList());
  }

  private Map<Form, Instance> forms(ConflictSet set) {
    int[] variables =
        set.requirements().isEmpty()
            ? set.fault().variables()
            : problemIndex.variablesOf(set.requirements());
    Set<Instance> around = new LinkedHashSet<>();
    for (int variable : variables) {
      around.addAll(around(problem.variables().get(variable).name()));
    }
    Map<Form, Instance> forms = new LinkedHashMap<>();
    for (Instance instance : around.size() > MOST_INSTANCES ? Set.<Instance>of() : around) {
      Pattern name =
          Pattern.compile("(?<![\\w.$])" + Pattern.quote(instance.name().toString()) + "(?!\\w)");
      List<String> parts = new ArrayList<>();
      set.requirements()
          .forEach(requirement -> parts.add(form(problem.requirements().get(requirement), name)));
      if (parts.isEmpty()) {
        Arrays.stream(variables)
            .forEach(
                variable ->
                    parts.add(
                        name.matcher(problem.variables().get(variable).name().toString())
                            .replaceAll("@")));
        parts.add("starts: " + (set.fault().behaviour().part().initial() != Bdd.FALSE));
      }
      Collections.sort(parts);
      forms.putIfAbsent(new Form(instance.definitionPosition(), parts), instance);
    }
    return forms;
  }

  /** Returns the instances that a name lies in or is, the innermost first. */
  private List<Instance> around(Name name) {
    List<Instance> around = new ArrayList<>();
    for (Name scope = name; !scope.isRoot(); scope = scope.parent()) {
      Optional.ofNullable(instances.get(scope)).ifPresent(around::add);
    }
    return around;
  }

  private String form(Requirement requirement, Pattern instance) {
    Model model = problem.model();
    if (requirement.automaton()) {
      return model.automata().get(requirement.index()).locations().get(0).position().toString();
    }
    Invariant invariant = requirement.goal() ? null : model.invariants().get(requirement.index());
    Name scope =
        invariant == null ? model.goals().get(requirement.index()).scope() : invariant.scope();
    if (around(scope).isEmpty()) {
      return instance
          .matcher(LABEL.matcher(requirement.text()).replaceFirst("requirement "))
          .replaceAll("@");
    }
    Name event = invariant == null ? null : invariant.event();
    return requirement.position()
        + " "
        + (event == null ? "" : instance.matcher(event.toString()).replaceAll("@"));
  }
}
