package org.cifmodsynth.cif.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An edge as it is written. */
public record WrittenEdge(
    int at,
    List<WrittenTerm> labels,
    List<WrittenTerm> guards,
    boolean urgent,
    List<WrittenTerm> updates,
    @Nullable WrittenTerm target)
    implements Member {}
