/** Takes flat models and their expressions apart, and builds new ones. */
@NullMarked
package org.cifmodsynth.cif.internal.flat;

import org.jspecify.annotations.NullMarked;
