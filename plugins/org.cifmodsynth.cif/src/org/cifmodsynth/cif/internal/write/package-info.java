/** Turns a model into the content of a file. */
@NullMarked
package org.cifmodsynth.cif.internal.write;

import org.jspecify.annotations.NullMarked;
