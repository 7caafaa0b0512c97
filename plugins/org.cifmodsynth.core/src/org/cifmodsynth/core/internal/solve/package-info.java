/** Solves partial problems: the fixpoint, and the hand-off to other engines. */
@NullMarked
package org.cifmodsynth.core.internal.solve;

import org.jspecify.annotations.NullMarked;
