/** Gathers conflicts, losses and obstacles into the explanation of a synthesis. */
@NullMarked
package org.cifmodsynth.core.internal.explain;

import org.jspecify.annotations.NullMarked;
