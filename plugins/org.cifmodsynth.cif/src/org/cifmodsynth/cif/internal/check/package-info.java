/** From a syntax tree to a flat model: names, types, static values, instances and the subset. */
@NullMarked
package org.cifmodsynth.cif.internal.check;

import org.jspecify.annotations.NullMarked;
