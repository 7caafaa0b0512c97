/** Puts results in an engineer's words, for a terminal or a console. */
@NullMarked
package org.cifmodsynth.report.internal.text;

import org.jspecify.annotations.NullMarked;
