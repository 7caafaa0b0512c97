/** Lets the reader and the synthesizer work on workspace files and in jobs. */
@NullMarked
package org.cifmodsynth.resources.internal.workspace;

import org.jspecify.annotations.NullMarked;
