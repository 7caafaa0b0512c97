/**
 * Small seeded control problems, as CIF text. Start at {@link
 * org.cifmodsynth.core.generator.ModelGenerator}.
 */
package org.cifmodsynth.core.generator;
