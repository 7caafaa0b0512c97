/** Writes models of any size for the benchmarks to time. */
@NullMarked
package org.cifmodsynth.benchmarks.generate;

import org.jspecify.annotations.NullMarked;
