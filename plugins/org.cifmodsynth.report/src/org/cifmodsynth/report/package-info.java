/** Draws the dependency graph of a model. Start at {@link org.cifmodsynth.report.GraphFormat}. */
@NullMarked
package org.cifmodsynth.report;

import org.jspecify.annotations.NullMarked;
