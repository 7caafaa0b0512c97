/** Proves on a few automata that no supervisor exists, whatever lies beside them. */
@NullMarked
package org.cifmodsynth.core.internal.nearby;

import org.jspecify.annotations.NullMarked;
