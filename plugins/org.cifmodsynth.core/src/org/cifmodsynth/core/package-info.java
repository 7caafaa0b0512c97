/** The API of cifmodsynth. Start at {@link org.cifmodsynth.core.Synthesizer}. */
@NullMarked
package org.cifmodsynth.core;

import org.jspecify.annotations.NullMarked;
