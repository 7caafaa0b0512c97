/** Finds runs, shortest where that is affordable, and words the trouble that they end in. */
@NullMarked
package org.cifmodsynth.core.internal.trace;

import org.jspecify.annotations.NullMarked;
