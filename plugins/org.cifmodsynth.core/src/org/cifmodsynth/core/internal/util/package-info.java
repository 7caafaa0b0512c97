/** Small data structures and threading, for which boxing would cost too much on large models. */
@NullMarked
package org.cifmodsynth.core.internal.util;

import org.jspecify.annotations.NullMarked;
