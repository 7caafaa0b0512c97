/**
 * Gives partial problems to an engine, checks what another engine returns, and lets the built-in
 * one step in. Start at {@code HandOff}.
 */
@NullMarked
package org.cifmodsynth.core.internal.handoff;

import org.jspecify.annotations.NullMarked;
