package org.cifmodsynth.cif.model;

import org.jspecify.annotations.Nullable;

/**
 * An event or channel.
 *
 * @param channel whether automata send and receive over it
 * @param data what a channel carries; null for a {@code void} channel and for a plain event
 */
public record Event(
    Name name, boolean controllable, boolean channel, @Nullable Type data, Position position) {}
