/**
 * Solves partial problems with the data-based synthesis of Eclipse ESCET. Start at {@link
 * org.cifmodsynth.escet.Escet}.
 */
@NullMarked
package org.cifmodsynth.escet;

import org.jspecify.annotations.NullMarked;
