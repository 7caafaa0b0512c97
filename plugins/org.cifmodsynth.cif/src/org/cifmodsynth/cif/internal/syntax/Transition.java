package org.cifmodsynth.cif.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An edge as it is written. */
public record Transition(
    int at,
    List<Term> labels,
    List<Term> guards,
    boolean urgent,
    List<Term> updates,
    @Nullable Term target)
    implements Member {}
