package org.cifmodsynth.cif.internal.scope;

import java.util.Objects;
import org.cifmodsynth.cif.internal.syntax.Declaration;
import org.cifmodsynth.cif.internal.syntax.Declaration.Sort;
import org.cifmodsynth.cif.internal.syntax.WrittenTerm;
import org.jspecify.annotations.Nullable;

/** A name in a {@link SymbolTable}: what all its instances have in common. */
public final class Symbol {
  final Declaration declaration;

  /** The index of its entity in each scope. For a parameter, also that of its argument. */
  final int slot;

  /** For a component or definition, its own symbol table. */
  public @Nullable SymbolTable inner;

  /** The declared value, or the one that equations give. */
  @Nullable WrittenTerm value;

  /** For an instance, whether it would contain itself. */
  boolean circular;

  Symbol(Declaration declaration, int slot) {
    this.declaration = declaration;
    this.slot = slot;
    this.value = declaration.value();
  }

  public Sort sort() {
    return declaration.sort();
  }

  public String name() {
    return declaration.name();
  }

  public int at() {
    return declaration.at();
  }

  public WrittenTerm type() {
    return Objects.requireNonNull(declaration.type());
  }

  public WrittenTerm value() {
    return Objects.requireNonNull(value);
  }

  /** Returns the declared value or the one that equations give, if there is one. */
  public @Nullable WrittenTerm givenValue() {
    return value;
  }

  public int slot() {
    return slot;
  }

  public SymbolTable inner() {
    return Objects.requireNonNull(inner);
  }

  /** Returns its name in quotes, for a message. */
  public String quoted() {
    return "\"" + name() + "\"";
  }
}
