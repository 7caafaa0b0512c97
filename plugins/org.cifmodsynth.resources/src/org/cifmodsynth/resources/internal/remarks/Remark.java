package org.cifmodsynth.resources.internal.remarks;

import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.settings.Settings;

/**
 * What one marker says.
 *
 * @param position {@link Position#NONE} for the model as a whole
 * @param statement whether to underline the whole declaration, and not only its first token
 */
public record Remark(Position position, Settings.Level level, String message, boolean statement) {
  static Remark onModel(Settings.Level level, String message) {
    return new Remark(Position.NONE, level, message, false);
  }
}
