/** Times single steps of the pipeline with JMH. */
@NullMarked
package org.cifmodsynth.benchmarks.steps;

import org.jspecify.annotations.NullMarked;
