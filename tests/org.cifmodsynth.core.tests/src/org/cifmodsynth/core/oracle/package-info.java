/**
 * An explicit-state synthesis that the tests compare the product with. It reads the flat model, and
 * shares no code with the reductions or the engine. Start at {@link
 * org.cifmodsynth.core.oracle.Oracle}.
 */
package org.cifmodsynth.core.oracle;
