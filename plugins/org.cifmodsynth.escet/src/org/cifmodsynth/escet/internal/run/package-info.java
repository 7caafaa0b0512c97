/** Finds ESCET's synthesis tool and runs it, in this process or as a child. */
@NullMarked
package org.cifmodsynth.escet.internal.run;

import org.jspecify.annotations.NullMarked;
