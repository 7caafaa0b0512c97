/** Chains the stages from a model to its controlled system. */
@NullMarked
package org.cifmodsynth.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
