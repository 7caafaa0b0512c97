/** Decides non-blocking under control. */
@NullMarked
package org.cifmodsynth.core.internal.controller.nonblocking;

import org.jspecify.annotations.NullMarked;
