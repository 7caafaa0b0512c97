/** Verifies a large controlled system by holding its guards against the states they stand for. */
@NullMarked
package org.cifmodsynth.core.internal.certify;

import org.jspecify.annotations.NullMarked;
