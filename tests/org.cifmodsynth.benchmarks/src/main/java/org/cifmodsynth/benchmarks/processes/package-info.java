/** Times whole processes of the command line beside ESCET's {@code cifdatasynth}. */
@NullMarked
package org.cifmodsynth.benchmarks.processes;

import org.jspecify.annotations.NullMarked;
