package org.cifmodsynth.escet.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.commands.internal.EngineChoice;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.escet.Escet;
import org.cifmodsynth.escet.internal.run.Installation;

/** Turns {@code --engine}, {@code --escet-home} and {@code --escet-option} into an engine. */
public final class Engines {
  private Engines() {}

  /**
   * Returns the engine.
   *
   * @param log takes warnings, and what ESCET prints, in whole lines
   * @throws ModelException if ESCET was asked for and is not there
   */
  public static Engine choose(EngineChoice choice, Consumer<String> log) {
    if (choice.preference() != EngineChoice.Preference.BUILTIN) {
      Optional<Escet> escet = Escet.find(choice.escetHome());
      if (escet.isPresent()) {
        return choice.preference() == EngineChoice.Preference.AUTO
            ? escet.get().engineOrBuiltin(choice.escetOptions(), log)
            : escet.get().engine(choice.escetOptions(), log);
      }
      String variable = Installation.homeVariable();
      String wrongHome = "ESCET_HOME is set, but " + Installation.absence(variable);
      if (choice.preference() == EngineChoice.Preference.ESCET) {
        throw new ModelException(
            ModelException.Status.INVALID,
            Position.NONE,
            variable.isEmpty()
                ? "ESCET was not found; name its folder with --escet-home or ESCET_HOME, or use --engine builtin"
                : wrongHome);
      } else if (!variable.isEmpty()) {
        log.accept("cifmodsynth: warning: " + wrongHome + "; using the built-in engine\n");
      }
    }
    if (!choice.escetOptions().isEmpty()) {
      log.accept(
          "cifmodsynth: warning: no effect on the built-in engine: "
              + String.join(" ", choice.escetOptions())
              + "\n");
    }
    return Engine.builtin();
  }
}
