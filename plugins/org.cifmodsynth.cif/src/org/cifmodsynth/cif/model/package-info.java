/**
 * The flat model: a CIF specification with its imports merged, its definitions instantiated and its
 * static expressions evaluated. Every value is immutable. Parts refer to each other by absolute
 * name, so a part of a model is a selection from its lists.
 */
@NullMarked
package org.cifmodsynth.cif.model;

import org.jspecify.annotations.NullMarked;
