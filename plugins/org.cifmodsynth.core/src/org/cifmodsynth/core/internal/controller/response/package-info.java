/** Decides bounded response, and finds the bounds. */
@NullMarked
package org.cifmodsynth.core.internal.controller.response;

import org.jspecify.annotations.NullMarked;
