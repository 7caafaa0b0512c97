package org.cifmodsynth.escet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.commands.internal.EngineChoice;
import org.cifmodsynth.core.Engine;
import org.cifmodsynth.escet.StandInInstallation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EnginesTest {
  @TempDir Path home;
  private final StringBuilder log = new StringBuilder();

  private Engine choose(
      EngineChoice.Preference preference, Optional<Path> folder, String... options) {
    return Engines.choose(new EngineChoice(preference, folder, List.of(options)), log::append);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in is a shell script")
  void onlyBuiltinPassesOverANamedStandIn() throws IOException {
    Optional<Path> standIn = Optional.of(StandInInstallation.create(home, ""));
    assertEquals("escet", choose(EngineChoice.Preference.AUTO, standIn).name());
    assertEquals("escet", choose(EngineChoice.Preference.ESCET, standIn).name());
    assertEquals("builtin", choose(EngineChoice.Preference.BUILTIN, standIn).name());
    assertTrue(choose(EngineChoice.Preference.AUTO, standIn).fallsBackToBuiltin());
    assertFalse(choose(EngineChoice.Preference.ESCET, standIn).fallsBackToBuiltin());
    assertEquals("", log.toString());
  }

  @Test
  void aNamedFolderWithoutEscetIsAnErrorEvenForAuto() {
    ModelException error =
        assertThrows(
            ModelException.class, () -> choose(EngineChoice.Preference.AUTO, Optional.of(home)));
    assertTrue(error.getMessage().startsWith("there is no ESCET in '" + home), error.getMessage());
  }

  @Test
  @DisabledIfEnvironmentVariable(named = "ESCET_HOME", matches = ".+")
  void withoutEscetAutoIsBuiltinAndEscetIsAnError() {
    assertEquals("builtin", choose(EngineChoice.Preference.AUTO, Optional.empty()).name());
    ModelException error =
        assertThrows(
            ModelException.class, () -> choose(EngineChoice.Preference.ESCET, Optional.empty()));
    assertTrue(error.getMessage().contains("--escet-home"), error.getMessage());
  }

  @Test
  void theBuiltinEngineSaysThatItIgnoresOptions() {
    choose(EngineChoice.Preference.BUILTIN, Optional.empty(), "--bdd-table=9");
    assertEquals(
        "cifmodsynth: warning: no effect on the built-in engine: --bdd-table=9\n", log.toString());
  }
}
