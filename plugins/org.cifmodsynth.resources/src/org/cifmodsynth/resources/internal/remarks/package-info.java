/** Words what is known of a model as remarks on its lines. See {@code ModelRemarks}. */
@NullMarked
package org.cifmodsynth.resources.internal.remarks;

import org.jspecify.annotations.NullMarked;
