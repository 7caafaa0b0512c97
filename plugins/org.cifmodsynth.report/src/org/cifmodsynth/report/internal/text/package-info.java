/** Writes results as lines for a terminal or console. */
@NullMarked
package org.cifmodsynth.report.internal.text;

import org.jspecify.annotations.NullMarked;
