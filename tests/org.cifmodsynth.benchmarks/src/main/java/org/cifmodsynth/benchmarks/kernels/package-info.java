/** Times our decision diagrams beside those of other libraries. */
@NullMarked
package org.cifmodsynth.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
