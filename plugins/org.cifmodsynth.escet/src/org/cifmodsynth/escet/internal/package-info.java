/** Gives the front ends the engine that a user asked for. */
@NullMarked
package org.cifmodsynth.escet.internal;

import org.jspecify.annotations.NullMarked;
