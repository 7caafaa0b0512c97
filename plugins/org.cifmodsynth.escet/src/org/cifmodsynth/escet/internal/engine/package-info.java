/** Writes a partial problem for ESCET, and reads the supervisor back. */
@NullMarked
package org.cifmodsynth.escet.internal.engine;

import org.jspecify.annotations.NullMarked;
