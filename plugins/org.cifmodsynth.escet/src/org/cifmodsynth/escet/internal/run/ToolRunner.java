package org.cifmodsynth.escet.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cifmodsynth.cif.Monitor;

/** One way to run {@code cifdatasynth}. It may be used from several threads at once. */
public interface ToolRunner {
  /** Says where the tool runs, in words for a user. */
  String description();

  /** Returns the argument by which the tool finds a file of the scratch folder. */
  String argumentFor(Path file);

  /** Runs the tool to its end, or stops it when the monitor throws. */
  Exit run(List<String> arguments, ScratchFolder scratch, Monitor monitor) throws IOException;

  /** How a run ended, with what it wrote to its two streams. */
  record Exit(int code, String out, String err) {}
}
