package org.cifmodsynth.cif.model;

import java.util.List;

/** A change of discrete variables. All updates of a transition read the state before it. */
public sealed interface Update {
  /** {@code variable := value}. A multi-assignment is several of these. */
  record Assign(Name variable, Expr value) implements Update {}

  /** The updates of the first branch whose condition holds, or else {@code otherwise}. */
  record If(List<Branch> branches, List<Update> otherwise) implements Update {}

  /** One {@code if} or {@code elif} part. */
  record Branch(Expr condition, List<Update> updates) {}
}
