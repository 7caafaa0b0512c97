/** What the launcher needs besides the commands. */
@NullMarked
package org.cifmodsynth.commandline.internal;

import org.jspecify.annotations.NullMarked;
