/**
 * From instances to the flat model, within the subset that synthesis takes. Start at {@code
 * Flattener}.
 */
@NullMarked
package org.cifmodsynth.cif.internal.flatten;

import org.jspecify.annotations.NullMarked;
