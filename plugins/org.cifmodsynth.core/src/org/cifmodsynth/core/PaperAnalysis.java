package org.cifmodsynth.core;

import java.util.List;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;

/**
 * What the paper's method says of a model.
 *
 * @param vertices the size of the most refined product system
 * @param properties one result for each property, in the paper's order
 * @param cycles the sizes of the strongly connected components with a cycle or self-loop, largest
 *     first
 * @param partialProblems the sizes in vertices of the partial problems, largest first
 */
public record PaperAnalysis(
    ModelClass modelClass,
    int vertices,
    List<PropertyResult> properties,
    List<Integer> cycles,
    List<Integer> partialProblems) {

  /** Which theorem applies. */
  public enum ModelClass {
    /** Theorem 1: no synthesis. */
    CNMS,
    /** Theorem 2: no synthesis. */
    RCNMS_ACYCLIC,
    /** Theorem 3: synthesis for the cycles and what depends on them. */
    RCNMS_CYCLIC,
    /** None. */
    OTHER
  }

  /** The CNMS properties. RCNMS is all but the last. */
  public enum Property {
    /** Property 1. */
    PRODUCT_SYSTEM("1", "the plants form a product system"),
    /** Property 2. */
    STRONGLY_CONNECTED("2", "each plant is strongly connected and has a marked state"),
    /** Property 3.a. */
    STATE_EVENT_INVARIANT("3.a", "each requirement is a state/event invariant"),
    /** Property 3.b. */
    CONTROLLABLE_EVENT("3.b", "requirements restrict controllable events only"),
    /** Property 3.c. */
    ONE_PER_EVENT("3.c", "an event has at most one requirement"),
    /** Property 3.d. */
    DISJUNCTIVE_FORM("3.d", "conditions are in disjunctive normal form over plant states"),
    /** Property 3.e. */
    CONSISTENT_CONJUNCTIONS("3.e", "a conjunction asks one state of each plant"),
    /** Property 3.f. */
    NO_NEGATED_ONLY_STATE("3.f", "no condition negates a plant's only state"),
    /** Property 3.g. */
    READS_SENSORS("3.g", "conditions read sensors only");

    private final String number;
    private final String statement;

    Property(String number, String statement) {
      this.number = number;
      this.statement = statement;
    }

    /** Returns its number in the paper, such as {@code 3.b}. */
    public String number() {
      return number;
    }

    /** Returns what it asks, as a clause. */
    public String statement() {
      return statement;
    }
  }

  /**
   * The outcome for one property, which holds when it has no violations.
   *
   * @param normalized whether the model as written breaks it in a way that the normal form mends
   */
  public record PropertyResult(Property property, boolean normalized, List<Violation> violations) {}

  /**
   * One breach of a property.
   *
   * @param subject the name of the automaton, or of the event whose requirement is at fault
   */
  public record Violation(Name subject, Position position, String message) {}
}
