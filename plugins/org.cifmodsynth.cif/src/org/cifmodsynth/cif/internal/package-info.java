/** The reader as a whole: its steps in order. */
@NullMarked
package org.cifmodsynth.cif.internal;

import org.jspecify.annotations.NullMarked;
