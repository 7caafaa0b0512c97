/** Chains the stages behind the API, and puts their results together. */
@NullMarked
package org.cifmodsynth.core.internal;

import org.jspecify.annotations.NullMarked;
