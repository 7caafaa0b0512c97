package org.cifmodsynth.commands.internal.run;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.commands.internal.options.Request;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.report.internal.result.Outcome;

/** What a run needs from whoever started it. */
public interface FrontEnd {
  /** What relative paths start from; the empty path leaves them as they are. */
  Path directory();

  /** Takes the answers, as whole lines that each end in a line feed. */
  Consumer<String> out();

  /** Takes errors and warnings, in the same form. */
  Consumer<String> err();

  /** Follows the work; what it throws to stop it reaches the caller unchanged. */
  Monitor monitor();

  /** How files are found and decoded; the run sets the monitor in it. */
  ReadOptions readOptions();

  /** Returns the engine that the options ask for. */
  Engine engine(Request.EngineOptions options);

  /** Is told of each model's outcome, after it is printed. */
  Consumer<Outcome> listener();

  /** Whether {@code -o} may name the model itself, at the cost of a warning. */
  boolean replaceableInput();

  /** Whether the time of each phase follows each answer. */
  boolean timing();
}
