/** The builder that checks models on save, and its markers. */
@NullMarked
package org.cifmodsynth.resources.internal.builder;

import org.jspecify.annotations.NullMarked;
