package org.cifmodsynth.ui.internal.console;

/**
 * Whole lines of output.
 *
 * @param complaint whether they are errors or warnings, and not the answer
 */
public record ConsoleText(String text, boolean complaint) {}
