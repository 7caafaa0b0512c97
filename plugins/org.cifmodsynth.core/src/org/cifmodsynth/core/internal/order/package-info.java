/** Finds orders for variables: from what is used together, and from diagrams that have grown. */
@NullMarked
package org.cifmodsynth.core.internal.order;

import org.jspecify.annotations.NullMarked;
