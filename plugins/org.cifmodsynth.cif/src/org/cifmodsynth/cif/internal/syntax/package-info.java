/** The syntax tree. A place in it is an offset that the source map turns into a position. */
@NullMarked
package org.cifmodsynth.cif.internal.syntax;

import org.jspecify.annotations.NullMarked;
