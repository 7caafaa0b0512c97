/** A part of a control problem as decision diagrams, and the questions that can be asked of it. */
@NullMarked
package org.cifmodsynth.core.internal.symbolic;

import org.jspecify.annotations.NullMarked;
