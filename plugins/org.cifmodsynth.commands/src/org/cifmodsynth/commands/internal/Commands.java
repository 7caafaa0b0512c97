package org.cifmodsynth.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.cifmodsynth.commands.internal.options.Invocation;
import org.cifmodsynth.commands.internal.options.OptionParser;
import org.cifmodsynth.commands.internal.options.Request;
import org.cifmodsynth.commands.internal.run.Batch;
import org.cifmodsynth.report.internal.wording.English;

/** Runs a command line. Every front end comes through here, so they cannot disagree. */
public final class Commands {
  private static final int WRONG_USAGE = 2;

  private Commands() {}

  /**
   * Runs a command, such as {@code synth --count plant.cif}, and returns its exit code. It throws
   * only what the host's monitor, streams or listener throw.
   */
  public static int run(List<String> arguments, Host host) {
    Invocation invocation =
        new OptionParser(Command.descriptions(), host.directory()).parse(arguments);
    if (invocation instanceof Request request) {
      return new Batch(request, Command.named(request.command()).task(), host).run();
    } else if (invocation instanceof Invocation.WrongUsage wrong) {
      host.err().accept(wrong.complaint());
      return WRONG_USAGE;
    }
    host.out().accept(((Invocation.Text) invocation).text());
    return 0;
  }

  /** Runs a command with its options and models, in the way of {@link #run(List, Host)}. */
  public static int run(Command command, List<String> arguments, Host host) {
    List<String> words = new ArrayList<>(arguments);
    words.add(0, English.keyword(command));
    return run(words, host);
  }
}
