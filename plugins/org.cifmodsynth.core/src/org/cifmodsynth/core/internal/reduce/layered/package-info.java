/** The layered reduction, one class for each step. The theorems are those of docs/theory.md. */
@NullMarked
package org.cifmodsynth.core.internal.reduce.layered;

import org.jspecify.annotations.NullMarked;
