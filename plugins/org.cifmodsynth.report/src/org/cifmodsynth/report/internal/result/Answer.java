package org.cifmodsynth.report.internal.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.core.Analysis;
import org.cifmodsynth.core.ControllerCheck;
import org.cifmodsynth.core.Explanation;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Verdict;
import org.cifmodsynth.core.Verification;

/** What a command computed. There is one kind for each command. */
public sealed interface Answer {
  /** Returns the analysis behind the answer; a verification or controller check has none. */
  Optional<Analysis> findAnalysis();

  /** Returns why the supervisor is empty, as far as that is known. */
  default Explanation.Conflicts conflicts() {
    return Explanation.Conflicts.NONE;
  }

  /** Returns the synthesis whose controlled system was written, if there is one. */
  default Optional<Synthesis> writtenSynthesis() {
    return Optional.empty();
  }

  /** Tells whether the answer is no, which makes the exit code 1. */
  default boolean isNo() {
    return false;
  }

  /** Tells whether the budget left it open, which makes the exit code 3. */
  default boolean isUndecided() {
    return false;
  }

  /** The answer of {@code check}. */
  record Checked(Analysis analysis, Optional<Demand> demand) implements Answer {
    @Override
    public Optional<Analysis> findAnalysis() {
      return Optional.of(analysis);
    }

    @Override
    public boolean isNo() {
      return demand.isPresent() && !demand.get().isMetBy(analysis);
    }
  }

  /** The answer of {@code graph}. */
  record Drawn(Analysis analysis, Path output) implements Answer {
    @Override
    public Optional<Analysis> findAnalysis() {
      return Optional.of(analysis);
    }
  }

  /** The answer of {@code reduce}, with one file for each partial problem. */
  record Reduced(Analysis analysis, List<Path> outputs) implements Answer {
    @Override
    public Optional<Analysis> findAnalysis() {
      return Optional.of(analysis);
    }
  }

  /**
   * The answer of {@code synth}.
   *
   * @param conflicts why the supervisor is empty; none if it is not, or if none was found in time
   */
  record Synthesized(Synthesis synthesis, Explanation.Conflicts conflicts, Optional<Path> output)
      implements Answer {
    @Override
    public Optional<Analysis> findAnalysis() {
      return Optional.of(synthesis.analysis());
    }

    @Override
    public Optional<Synthesis> writtenSynthesis() {
      return output.map(file -> synthesis);
    }

    @Override
    public boolean isNo() {
      return synthesis.verdict() == Verdict.EMPTY;
    }
  }

  /** The answer of {@code explain}. */
  record Explained(Explanation explanation) implements Answer {
    @Override
    public Optional<Analysis> findAnalysis() {
      return Optional.of(explanation.synthesis().analysis());
    }

    @Override
    public Explanation.Conflicts conflicts() {
      return explanation.conflicts();
    }

    @Override
    public boolean isNo() {
      return explanation.synthesis().verdict() == Verdict.EMPTY;
    }
  }

  /** The answer of {@code verify}. */
  record Verified(Verification verification) implements Answer {
    @Override
    public Optional<Analysis> findAnalysis() {
      return Optional.empty();
    }

    @Override
    public boolean isNo() {
      return !verification.holds();
    }
  }

  /**
   * The answer of {@code check-controller}.
   *
   * @param conflicts why there is no controller to check, if the supervisor is empty
   * @param output the model with its properties, if it was written
   */
  record ControllerChecked(
      ControllerCheck check, Explanation.Conflicts conflicts, Optional<Path> output)
      implements Answer {
    @Override
    public Optional<Analysis> findAnalysis() {
      return Optional.empty();
    }

    @Override
    public Optional<Synthesis> writtenSynthesis() {
      return output.flatMap(file -> check.synthesis());
    }

    @Override
    public boolean isNo() {
      return check.holds() == ControllerCheck.Holds.NO;
    }

    @Override
    public boolean isUndecided() {
      return check.holds() == ControllerCheck.Holds.UNDECIDED;
    }
  }
}
