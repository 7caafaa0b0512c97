/** The command line, as a main class and as a headless Equinox application. */
@NullMarked
package org.cifmodsynth.cli;

import org.jspecify.annotations.NullMarked;
