package org.cifmodsynth.cif.model;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** An absolute name such as {@code tube.barrier.up}. Names share their prefixes. */
public final class Name {
  /** The name of the specification itself. */
  public static final Name ROOT = new Name(null, "");

  private final @Nullable Name parent;
  private final String last;
  private final int hash;

  private Name(@Nullable Name parent, String last) {
    this.parent = parent;
    this.last = last;
    this.hash =
        parent == null ? 0 : Integer.rotateLeft(parent.hash * 0x9E3779B1, 13) + last.hashCode();
  }

  /** Returns the name whose identifiers are those between the dots of the text. */
  public static Name of(String dotted) {
    Name name = ROOT;
    if (!dotted.isEmpty()) {
      for (String identifier : dotted.split("\\.", -1)) {
        name = name.child(identifier);
      }
    }
    return name;
  }

  /** Returns the name of a member of this scope. The identifier has no {@code $} escape. */
  public Name child(String identifier) {
    return new Name(this, identifier);
  }

  /** Returns the enclosing scope; that of the root is the root. */
  public Name parent() {
    return parent == null ? this : parent;
  }

  /** Returns the last identifier. */
  public String last() {
    return last;
  }

  /** Tells whether this names the specification itself. */
  public boolean isRoot() {
    return parent == null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Name that)) {
      return false;
    }
    Name a = this;
    Name b = that;
    while (a != b && a.hash == b.hash && a.last.equals(b.last)) {
      if (a.parent == null || b.parent == null) {
        return a.parent == null && b.parent == null;
      }
      a = a.parent;
      b = b.parent;
    }
    return a == b;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the identifiers joined by dots, with no escapes. */
  @Override
  public String toString() {
    Deque<String> parts = new ArrayDeque<>();
    for (Name name = this; name.parent != null; name = name.parent) {
      parts.addFirst(name.last);
    }
    return String.join(".", parts);
  }
}
