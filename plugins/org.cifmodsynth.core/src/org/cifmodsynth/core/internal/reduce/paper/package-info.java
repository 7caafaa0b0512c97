/** The method of Goorden et al.: the CNMS properties, and Theorems 1 to 3. */
@NullMarked
package org.cifmodsynth.core.internal.reduce.paper;

import org.jspecify.annotations.NullMarked;
