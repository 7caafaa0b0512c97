/** The dependency graph view. */
@NullMarked
package org.cifmodsynth.ui.internal.graph;

import org.jspecify.annotations.NullMarked;
