/** Runs a command line, for every front end. */
@NullMarked
package org.cifmodsynth.commands.internal;

import org.jspecify.annotations.NullMarked;
