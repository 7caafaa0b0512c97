package org.cifmodsynth.cif.internal.syntax;

import java.util.List;
import org.cifmodsynth.cif.model.Invariant;
import org.cifmodsynth.cif.model.Kind;
import org.jspecify.annotations.Nullable;

/** An invariant as it is written. */
public record WrittenInvariant(
    int at,
    @Nullable Kind kind,
    @Nullable WrittenTerm label,
    Invariant.Form form,
    List<WrittenTerm> events,
    WrittenTerm condition)
    implements Member {}
