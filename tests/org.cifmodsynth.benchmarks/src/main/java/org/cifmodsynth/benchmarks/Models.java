package org.cifmodsynth.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The models that a command line names. */
public final class Models {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = "CIF files, or @FILE for a file that lists them.")
  private List<Path> given;

  /** Returns absolute paths, all of files, so that no long run ends in a typing error. */
  public List<Path> files() {
    for (Path model : given) {
      if (!Files.isRegularFile(model)) {
        throw new IllegalArgumentException(model + " is not a file");
      }
    }
    return given.stream().map(model -> model.toAbsolutePath().normalize()).toList();
  }
}
