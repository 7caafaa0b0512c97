package org.cifmodsynth.ui.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.cifmodsynth.commands.internal.Command;
import org.cifmodsynth.commands.internal.options.Option;
import org.cifmodsynth.report.internal.wording.English;
import org.cifmodsynth.resources.internal.settings.Settings;

/** Spells a project's settings as options of the command line. */
final class SettingsOptions {
  /** Among a command's own options, asks for ESCET where the settings do not. */
  static final String HAND_OFF = "--engine=auto";

  private SettingsOptions() {}

  /** Returns the command's own options, followed by those settings that the command takes. */
  static List<String> of(Command command, Settings settings, String escetHome, List<String> own) {
    List<String> words = new ArrayList<>(own);
    BiConsumer<Option, String> add =
        (option, value) -> {
          if (command.takes(option) && !value.isEmpty()) {
            words.add(option.longName() + "=" + value);
          }
        };
    add.accept(Option.REDUCTION, English.keyword(settings.reduction()));
    add.accept(Option.STATE_REQUIREMENTS, English.keyword(settings.output().stateRequirements()));
    add.accept(Option.NAMESPACE, settings.output().namespace());
    add.accept(Option.SUPERVISOR_NAME, settings.output().supervisorName());
    if (settings.timeoutSeconds() > 0) {
      words.add("--timeout=" + settings.timeoutSeconds());
    }
    if (settings.count() && command.takes(Option.COUNT)) {
      words.add(Option.COUNT.longName());
    }
    boolean builtin = settings.engine() == Settings.EngineName.BUILTIN;
    if (!builtin) {
      add.accept(Option.ENGINE, English.keyword(settings.engine()));
    }
    if (!builtin || own.contains(HAND_OFF)) {
      add.accept(Option.ESCET_HOME, escetHome);
      settings
          .escetOptions()
          .lines()
          .forEach(line -> add.accept(Option.ESCET_OPTION, line.strip()));
    }
    return words;
  }
}
