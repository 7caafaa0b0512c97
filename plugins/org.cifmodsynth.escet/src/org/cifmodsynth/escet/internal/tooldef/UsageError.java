package org.cifmodsynth.escet.internal.tooldef;

import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Position;

/** Refuses a script's arguments. */
final class UsageError {
  private UsageError() {}

  static ModelException of(String message) {
    return new ModelException(ModelException.Status.INVALID, Position.NONE, message);
  }
}
