/** The controlled system as the checks see it: its graphs, its diagrams and its single states. */
@NullMarked
package org.cifmodsynth.core.internal.controller.system;

import org.jspecify.annotations.NullMarked;
