/** The commands of the context menu, and the jobs that run them. */
@NullMarked
package org.cifmodsynth.ui.internal.commands;

import org.jspecify.annotations.NullMarked;
