package org.cifmodsynth.benchmarks.generate;

import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints one model, whose text depends on its family and size alone. */
@Command(name = "generate", description = "Prints a CIF model of a family, at a size.")
public final class GenerateCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "FAMILY", description = "${COMPLETION-CANDIDATES}")
  private Family family;

  @Parameters(index = "1", paramLabel = "SIZE", description = "At least 2.")
  private int size;

  /** The first three fall apart under the reduction, and the others stay whole. */
  @SuppressWarnings("ImmutableEnumChecker")
  enum Family {
    TUNNEL(LooseModels::tunnel),
    AIRLOCKS(LooseModels::airlocks),
    CONVEYORS(LooseModels::conveyors),
    LINE(TightModels::line),
    TABLE(TightModels::table),
    SHUTTLES(TightModels::shuttles);

    private final IntFunction<String> writer;

    Family(IntFunction<String> writer) {
      this.writer = writer;
    }

    String model(int size) {
      return writer.apply(size);
    }
  }

  @Override
  public void run() {
    if (size < 2) {
      throw new IllegalArgumentException("SIZE must be at least 2");
    }
    System.out.print(family.model(size));
  }
}
