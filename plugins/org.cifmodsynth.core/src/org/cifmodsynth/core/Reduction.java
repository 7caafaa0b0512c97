package org.cifmodsynth.core;

/** The ways to cut a model into partial problems. All give the same controlled behaviour. */
public enum Reduction {
  /** Blocks that are proved free or settled drop out. Works on every model. */
  LAYERED,
  /** Theorems 1 to 3 of the paper. Reduces only models that satisfy RCNMS. */
  PAPER,
  /** The whole model is one problem. */
  NONE
}
