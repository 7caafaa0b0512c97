package org.cifmodsynth.commands.internal.options;

import java.util.List;

/**
 * What the parser and the help must know of a command.
 *
 * @param options those beyond the ones that every command takes
 * @param examples the words that follow the command's name
 */
public record CommandDescription(
    String name,
    String purpose,
    boolean takesSeveralModels,
    List<Option> options,
    List<String> examples) {}
