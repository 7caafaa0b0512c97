/** Decides whether a model is controllable and nonblocking as it stands. */
@NullMarked
package org.cifmodsynth.core.internal.verify;

import org.jspecify.annotations.NullMarked;
