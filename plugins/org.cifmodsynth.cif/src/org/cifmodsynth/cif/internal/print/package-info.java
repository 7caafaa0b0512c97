/** From a flat model to CIF text. */
@NullMarked
package org.cifmodsynth.cif.internal.print;

import org.jspecify.annotations.NullMarked;
