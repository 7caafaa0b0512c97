/** Names the mistakes of meaning in a model. */
@NullMarked
package org.cifmodsynth.core.internal.lint;

import org.jspecify.annotations.NullMarked;
