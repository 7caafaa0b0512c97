/** Switches the check on save on and off, and shows its verdict. */
@NullMarked
package org.cifmodsynth.ui.internal.onsave;

import org.jspecify.annotations.NullMarked;
