/** Reads CIF text into a flat model, and writes one back. */
@NullMarked
package org.cifmodsynth.cif;

import org.jspecify.annotations.NullMarked;
