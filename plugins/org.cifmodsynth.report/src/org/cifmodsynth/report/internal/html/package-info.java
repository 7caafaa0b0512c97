/** Writes one self-contained page for a design review. */
@NullMarked
package org.cifmodsynth.report.internal.html;

import org.jspecify.annotations.NullMarked;
