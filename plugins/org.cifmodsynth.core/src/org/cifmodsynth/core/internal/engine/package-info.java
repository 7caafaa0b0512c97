/**
 * Solves partial problems: by the built-in engine, or by another one whose answer is then measured.
 */
@NullMarked
package org.cifmodsynth.core.internal.engine;

import org.jspecify.annotations.NullMarked;
