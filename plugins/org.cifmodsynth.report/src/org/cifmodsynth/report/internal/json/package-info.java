/** Writes results as JSON, whole and in a fixed order. */
@NullMarked
package org.cifmodsynth.report.internal.json;

import org.jspecify.annotations.NullMarked;
