/**
 * Folds, lays out and writes dependency graphs. Start at {@link
 * org.cifmodsynth.report.internal.graph.Drawing}.
 */
@NullMarked
package org.cifmodsynth.report.internal.graph;

import org.jspecify.annotations.NullMarked;
