/** What all bundles say when memory runs out. */
@NullMarked
package org.cifmodsynth.cif.internal.memory;

import org.jspecify.annotations.NullMarked;
