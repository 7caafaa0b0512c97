/** Decides which files a run may write. See {@code OutputFiles}. */
@NullMarked
package org.cifmodsynth.commands.internal.files;

import org.jspecify.annotations.NullMarked;
