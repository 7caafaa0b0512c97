package org.cifmodsynth.commands.internal.run;

import java.io.IOException;
import org.cifmodsynth.cif.ReadOptions;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.report.internal.result.Answer;

/** What one command does with a model that has been read. */
public interface Task {
  /** Computes the answer, and writes the command's own files. */
  Answer perform(Model model, ModelRun run) throws IOException;

  /** Returns how to read the model, for a task that takes more than synthesis does. */
  default ReadOptions reading(ReadOptions options) {
    return options.withSupervisors(false);
  }
}
