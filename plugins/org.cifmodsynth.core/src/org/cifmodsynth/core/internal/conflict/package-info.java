/** Finds and minimizes the sets of requirements behind an empty supervisor or a guard. */
@NullMarked
package org.cifmodsynth.core.internal.conflict;

import org.jspecify.annotations.NullMarked;
