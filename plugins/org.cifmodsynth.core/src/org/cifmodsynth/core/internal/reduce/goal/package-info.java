/**
 * Proves reachability requirements from what a reduction knows, and hands the rest to partial
 * problems.
 */
@NullMarked
package org.cifmodsynth.core.internal.reduce.goal;

import org.jspecify.annotations.NullMarked;
