package org.cifmodsynth.cif.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One declared name.
 *
 * @param type for an instance or a component parameter, its definition; for a literal, its
 *     enumeration; for a function, its result
 * @param value for an instance, its arguments; for an enumeration, its literals; for a function, a
 *     block of its parameters and one of its body
 * @param flags for an event, the bits below; for a literal, its index
 */
public record Declaration(
    Sort sort,
    String name,
    int at,
    @Nullable WrittenTerm type,
    @Nullable WrittenTerm value,
    int flags)
    implements Member {
  /** The event is declared controllable. */
  public static final int CONTROLLABLE = 1;

  /** The event is declared uncontrollable. */
  public static final int UNCONTROLLABLE = 2;

  /** The event may be sent over. */
  public static final int SEND = 4;

  /** The event may be received from. */
  public static final int RECEIVE = 8;

  /** The event may be synchronized on. */
  public static final int SYNCHRONIZE = 16;

  /** Every use of an event. */
  public static final int USES = SEND | RECEIVE | SYNCHRONIZE;

  /** Tells whether an event has a flag. */
  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** What a name can stand for. */
  public enum Sort {
    TYPE("a type"),
    ENUMERATION("an enumeration"),
    LITERAL("an enumeration literal"),
    EVENT("an event"),
    CONSTANT("a constant"),
    ALGEBRAIC("an algebraic variable"),
    INPUT("an input variable"),
    DISCRETE("a discrete variable"),
    CONTINUOUS("a continuous variable"),
    FUNCTION("a function"),
    INSTANCE("a component"),
    COMPONENT("a component"),
    DEFINITION("a component definition"),
    LOCATION("a location"),
    INVARIANT("an invariant"),
    EVENT_PARAMETER("an event parameter"),
    ALGEBRAIC_PARAMETER("an algebraic parameter"),
    LOCATION_PARAMETER("a location parameter"),
    COMPONENT_PARAMETER("a component parameter");

    private final String phrase;

    Sort(String phrase) {
      this.phrase = phrase;
    }

    /** Returns how a message calls it, with its article. */
    public String phrase() {
      return phrase;
    }

    /** Tells whether an instantiation supplies it. */
    public boolean isParameter() {
      return compareTo(EVENT_PARAMETER) >= 0;
    }
  }
}
