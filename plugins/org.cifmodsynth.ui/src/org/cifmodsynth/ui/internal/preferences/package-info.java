/** The preference page and the project's property page. */
@NullMarked
package org.cifmodsynth.ui.internal.preferences;

import org.jspecify.annotations.NullMarked;
