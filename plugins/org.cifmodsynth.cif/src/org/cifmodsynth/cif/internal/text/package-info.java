/** Files and their characters: finding, decoding and replacing them. */
@NullMarked
package org.cifmodsynth.cif.internal.text;

import org.jspecify.annotations.NullMarked;
