/** From files to one syntax tree: tokens, error recovery, imports and namespaces. */
@NullMarked
package org.cifmodsynth.cif.internal.parse;

import org.jspecify.annotations.NullMarked;
