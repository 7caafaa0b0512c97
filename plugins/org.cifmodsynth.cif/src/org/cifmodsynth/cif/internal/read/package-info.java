/** Takes a file through parsing and flattening. */
@NullMarked
package org.cifmodsynth.cif.internal.read;

import org.jspecify.annotations.NullMarked;
