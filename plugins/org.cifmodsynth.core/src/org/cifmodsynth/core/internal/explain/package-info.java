/**
 * Verification, and the reasons behind what synthesis gives. The terms are those of
 * docs/explain.md.
 */
@NullMarked
package org.cifmodsynth.core.internal.explain;

import org.jspecify.annotations.NullMarked;
