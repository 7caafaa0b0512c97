/** What the parts of the user interface share. */
@NullMarked
package org.cifmodsynth.ui.internal;

import org.jspecify.annotations.NullMarked;
