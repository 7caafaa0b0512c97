/** The Java side of the ToolDef library {@code cifmodsynth}. */
@NullMarked
package org.cifmodsynth.escet.internal.tooldef;

import org.jspecify.annotations.NullMarked;
