/** Merges the supervisors into the controlled system, and counts its states. */
@NullMarked
package org.cifmodsynth.core.internal.assemble;

import org.jspecify.annotations.NullMarked;
