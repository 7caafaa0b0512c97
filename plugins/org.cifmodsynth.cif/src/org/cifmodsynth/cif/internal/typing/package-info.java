/**
 * The types of CIF, which one fits which, and the type of each declaration. Start at {@code
 * TypeResolver}.
 */
@NullMarked
package org.cifmodsynth.cif.internal.typing;

import org.jspecify.annotations.NullMarked;
