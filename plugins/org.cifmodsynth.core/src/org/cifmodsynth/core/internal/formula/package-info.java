/** Turns sets of states back into CIF expressions that an engineer can read. */
@NullMarked
package org.cifmodsynth.core.internal.formula;

import org.jspecify.annotations.NullMarked;
