package org.cifmodsynth.escet.internal.tooldef;

/**
 * Where a tool's output goes: {@code "-"} is the script's console, and an empty path is nowhere.
 */
record Redirection(
    String stdout, String stderr, boolean appendOut, boolean appendErr, boolean errToOut) {}
