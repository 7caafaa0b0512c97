/**
 * Expressions. One pass checks their operands, evaluates constants and all else that is static, and
 * gives the rest its flat form. Start at {@code Evaluator}.
 */
@NullMarked
package org.cifmodsynth.cif.internal.statics;

import org.jspecify.annotations.NullMarked;
