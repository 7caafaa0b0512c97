/** Decides whether a controlled system can run on a PLC; each property has a package below. */
@NullMarked
package org.cifmodsynth.core.internal.controller;

import org.jspecify.annotations.NullMarked;
