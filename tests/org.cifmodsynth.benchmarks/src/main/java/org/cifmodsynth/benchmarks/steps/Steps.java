package org.cifmodsynth.benchmarks.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cifmodsynth.benchmarks.Stages;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.Source;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.core.Synthesis;
import org.cifmodsynth.core.Synthesizer;
import org.cifmodsynth.core.internal.problem.ControlProblem;
import org.cifmodsynth.core.internal.problem.Lowering;
import org.cifmodsynth.core.internal.problem.Part;
import org.cifmodsynth.core.internal.reduce.Decomposition;
import org.cifmodsynth.core.internal.solve.SupremalStates;
import org.cifmodsynth.core.internal.symbolic.Behaviour;
import org.cifmodsynth.core.internal.symbolic.VariableOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Each step starts from the result of the step before it, which is made outside the timing. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseSerialGC", "-Xss512m"})
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class Steps {
  @State(Scope.Benchmark)
  public static class File {
    @Param("examples/lock/lock.cif")
    public String model;
  }

  @State(Scope.Benchmark)
  public static class Read {
    Model model;

    @Setup
    public void read(File file) {
      model = Cif.read(Path.of(file.model)).model();
    }
  }

  @State(Scope.Benchmark)
  public static class Lowered {
    ControlProblem problem;

    @Setup
    public void lower(Read read) {
      problem = Lowering.lower(read.model, Monitor.NONE);
    }
  }

  @State(Scope.Benchmark)
  public static class Reduced {
    Stages stages;
    List<Part> parts;

    @Setup
    public void reduce(Lowered lowered) {
      stages = Stages.of(lowered.problem);
      parts = stages.partialProblems().isEmpty() ? stages.blocks() : stages.partialProblems();
    }
  }

  /** New diagrams for each call, as the last call left its answers in their caches. */
  @State(Scope.Thread)
  public static class Encoded {
    List<Behaviour> behaviours;

    @Setup(Level.Invocation)
    public void encode(Reduced reduced) {
      behaviours = new ArrayList<>();
      for (Part part : reduced.parts) {
        behaviours.add(reduced.stages.encode(part));
      }
    }
  }

  @State(Scope.Benchmark)
  public static class Synthesized {
    Model model;

    /** Keeps the input if there is no supervisor. */
    @Setup
    public void synthesize(Read read) {
      model = new Synthesizer().synthesize(read.model).controlledSystem().orElse(read.model);
    }
  }

  /** From files to the flat model. */
  @Benchmark
  public Source parsing(File file) {
    return Cif.read(Path.of(file.model));
  }

  @Benchmark
  public ControlProblem lowering(Read read) {
    return Lowering.lower(read.model, Monitor.NONE);
  }

  /** The layered reduction: the sweep over the blocks, and then the classes. */
  @Benchmark
  public Decomposition blockSweep(Lowered lowered) {
    return Stages.reduce(lowered.problem);
  }

  /** Of the partial problems, or of the blocks if there are none. */
  @Benchmark
  public void variableOrder(Reduced reduced, Blackhole results) {
    for (Part part : reduced.parts) {
      results.consume(VariableOrder.of(part, part.activeActions(), reduced.stages.environment()));
    }
  }

  /** The whole synthesis fixpoint, on the same parts. */
  @Benchmark
  public void saturation(Encoded encoded, Blackhole results) {
    for (Behaviour behaviour : encoded.behaviours) {
      results.consume(SupremalStates.controlled(behaviour));
    }
  }

  /** All between parsing and printing. */
  @Benchmark
  public Synthesis synthesis(Read read) {
    return new Synthesizer().synthesize(read.model);
  }

  @Benchmark
  public String printing(Synthesized synthesized) {
    return Cif.print(synthesized.model);
  }
}
