/** The stored preferences of the workspace and of projects. */
@NullMarked
package org.cifmodsynth.resources.internal.settings;

import org.jspecify.annotations.NullMarked;
