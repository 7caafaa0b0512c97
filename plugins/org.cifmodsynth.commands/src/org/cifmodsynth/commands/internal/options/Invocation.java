package org.cifmodsynth.commands.internal.options;

/** What a command line asks for. */
public sealed interface Invocation permits Invocation.Text, Invocation.WrongUsage, Request {
  /** Asks only for this text: help, the version or a completion script. */
  record Text(String text) implements Invocation {}

  /** Makes no sense, for the reason that the lines of the complaint give. */
  record WrongUsage(String complaint) implements Invocation {}
}
