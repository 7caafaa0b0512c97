/** The application that builds a workspace without a display. */
@NullMarked
package org.cifmodsynth.resources.internal.headless;

import org.jspecify.annotations.NullMarked;
