/** Decides whether controllable events come to rest in one state, whatever their order. */
@NullMarked
package org.cifmodsynth.core.internal.controller.confluence;

import org.jspecify.annotations.NullMarked;
