/** Runs a request on its models: read, compute, write, print. See {@code Batch}. */
@NullMarked
package org.cifmodsynth.commands.internal.run;

import org.jspecify.annotations.NullMarked;
