/** Prepares models for timing the controller checks. */
@NullMarked
package org.cifmodsynth.benchmarks.controller;

import org.jspecify.annotations.NullMarked;
