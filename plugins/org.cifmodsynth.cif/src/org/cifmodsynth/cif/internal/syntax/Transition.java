package org.cifmodsynth.cif.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edge as it is written.
 *
 * @param now the offset of the keyword {@code now}, or -1
 */
public record Transition(
    int at,
    List<Term> labels,
    List<Term> guards,
    int now,
    List<Term> updates,
    @Nullable Term target)
    implements Member {}
