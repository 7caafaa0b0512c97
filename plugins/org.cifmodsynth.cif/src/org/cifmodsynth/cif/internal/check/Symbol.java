package org.cifmodsynth.cif.internal.check;

import java.util.Objects;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.Term;
import org.jspecify.annotations.Nullable;

/** A name in a {@link Blueprint}: what all its instances have in common. */
final class Symbol {
  final Declaration declaration;

  /** The index of its entity in each scope. For a parameter, also that of its argument. */
  final int slot;

  /** For a component or definition, its own blueprint. */
  @Nullable Blueprint inner;

  /** The declared value, or the one that equations give. */
  @Nullable Term value;

  /** For an instance, whether it would contain itself. */
  boolean circular;

  Symbol(Declaration declaration, int slot) {
    this.declaration = declaration;
    this.slot = slot;
    this.value = declaration.value();
  }

  Sort sort() {
    return declaration.sort();
  }

  String name() {
    return declaration.name();
  }

  int at() {
    return declaration.at();
  }

  Term type() {
    return Objects.requireNonNull(declaration.type());
  }

  Term value() {
    return Objects.requireNonNull(value);
  }

  Blueprint inner() {
    return Objects.requireNonNull(inner);
  }

  /** Returns its name in quotes, for a message. */
  String quoted() {
    return "\"" + name() + "\"";
  }
}
