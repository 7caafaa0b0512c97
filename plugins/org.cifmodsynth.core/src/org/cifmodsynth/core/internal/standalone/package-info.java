/** Writes a partial problem as a model of its own. */
@NullMarked
package org.cifmodsynth.core.internal.standalone;

import org.jspecify.annotations.NullMarked;
