/** Connects the commands to the standard streams of a process. */
@NullMarked
package org.cifmodsynth.cli.internal;

import org.jspecify.annotations.NullMarked;
