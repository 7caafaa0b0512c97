/** Parses options into a request, and gives help and shell completion. See {@code OptionParser}. */
@NullMarked
package org.cifmodsynth.commands.internal.options;

import org.jspecify.annotations.NullMarked;
