/** The benchmarks. The build compiles them, and only the script {@code run} takes timings. */
@NullMarked
package org.cifmodsynth.benchmarks;

import org.jspecify.annotations.NullMarked;
