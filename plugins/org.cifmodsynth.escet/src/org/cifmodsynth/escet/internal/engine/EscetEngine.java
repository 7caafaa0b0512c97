package org.cifmodsynth.escet.internal.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cifmodsynth.cif.Cif;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.Monitor;
import org.cifmodsynth.cif.model.Model;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.core.PartialProblem;
import org.cifmodsynth.core.Supervisor;
import org.cifmodsynth.escet.internal.rewrite.InputAutomata;
import org.cifmodsynth.escet.internal.rewrite.PlantInvariants;
import org.cifmodsynth.escet.internal.run.ScratchFolder;
import org.cifmodsynth.escet.internal.run.ToolRunner;

/**
 * Solves each partial problem with one run of {@code cifdatasynth}. It takes no reachability
 * requirement, since a version before 10 would ignore it.
 */
public record EscetEngine(
    ToolRunner runner, ToolArguments arguments, Consumer<String> log, boolean fallsBackToBuiltin)
    implements Engine {
  @Override
  public String name() {
    return "escet";
  }

  @Override
  public Optional<Supervisor> solve(PartialProblem problem, Monitor monitor) {
    monitor.checkpoint();
    try {
      return solve(problem.model(), monitor);
    } catch (ModelException e) {
      if (fallsBackToBuiltin || e.status() != ModelException.Status.UNSUPPORTED) {
        throw e;
      }
      throw new ModelException(
          e.status(),
          e.diagnostics().get(0).position(),
          e.diagnostics().get(0).message() + " (--engine builtin and --engine auto solve it)");
    }
  }

  private Optional<Supervisor> solve(Model model, Monitor monitor) {
    if (!model.goals().isEmpty()) {
      throw new ModelException(
          ModelException.Status.UNSUPPORTED,
          model.goals().get(0).position(),
          "ESCET is not given a problem with a reachability requirement");
    }
    FreshNames names = FreshNames.of(Cif.print(model));
    InputAutomata inputs = new InputAutomata(model, names.inputPrefix());
    String text = Cif.print(inputs.model());
    return synthesize(text, names, PlantInvariants.needSeparateEdges(model), monitor)
        .map(output -> inputs.restore(new SupervisorReader(output, names).read(text, monitor)));
  }

  private Optional<String> synthesize(
      String problem, FreshNames names, boolean separateEdges, Monitor monitor) {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path input = scratch.write("problem.cif", problem);
      Path output = scratch.file("supervisor.cif");
      ToolRunner.Exit exit =
          runner.run(
              arguments.of(
                  runner.argumentFor(input), runner.argumentFor(output), names, separateEdges),
              scratch,
              monitor);
      forward(exit.out());
      if (exit.code() == 0 && Files.isRegularFile(output)) {
        return Optional.of(Files.readString(output));
      } else if (RunFailures.isEmptySupervisor(exit)) {
        return Optional.empty();
      }
      throw RunFailures.of(exit);
    } catch (IOException e) {
      throw new ModelException(
          ModelException.Status.INVALID,
          Position.NONE,
          "cannot run " + runner.description() + ": " + RunFailures.cause(e));
    }
  }

  private void forward(String printed) {
    if (!printed.isBlank()) {
      synchronized (this) {
        log.accept(String.join("\n", printed.lines().toList()) + "\n");
      }
    }
  }
}
