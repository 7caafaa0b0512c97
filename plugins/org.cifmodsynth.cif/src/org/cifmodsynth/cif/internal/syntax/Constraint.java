package org.cifmodsynth.cif.internal.syntax;

import java.util.List;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.jspecify.annotations.Nullable;

/** An invariant as it is written. */
public record Constraint(
    int at,
    @Nullable Kind kind,
    @Nullable Term label,
    Invariant.Form form,
    List<Term> events,
    Term condition)
    implements Member {}
