package org.cifmodsynth.cif.internal.syntax;

/** What a component or a location holds. */
public sealed interface Member
    permits Annotated,
        Body,
        WrittenInvariant,
        Declaration,
        WrittenLocation,
        WrittenTerm,
        WrittenEdge {
  /** Returns its offset in the source. */
  int at();
}
