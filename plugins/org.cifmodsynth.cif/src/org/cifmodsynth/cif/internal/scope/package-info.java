/**
 * Names: what each body declares, its instances, and what a name refers to. Start at {@code
 * Scopes}.
 */
@NullMarked
package org.cifmodsynth.cif.internal.scope;

import org.jspecify.annotations.NullMarked;
