/** The console, with its clickable positions. */
@NullMarked
package org.cifmodsynth.ui.internal.console;

import org.jspecify.annotations.NullMarked;
