/**
 * Binary decision diagrams with saturation. A diagram is an {@code int}, valid for as long as its
 * {@link org.cifmodsynth.core.internal.bdd.Bdd} lives. Bit {@code b} of a state has level {@code
 * 2b}, and its next value level {@code 2b + 1}.
 */
@NullMarked
package org.cifmodsynth.core.internal.bdd;

import org.jspecify.annotations.NullMarked;
