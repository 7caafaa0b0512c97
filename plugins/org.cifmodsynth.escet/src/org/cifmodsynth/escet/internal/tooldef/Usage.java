package org.cifmodsynth.escet.internal.tooldef;

import org.cifmodsynth.cif.ModelException;
import org.cifmodsynth.cif.model.Position;

/** Refuses a script's arguments. */
final class Usage {
  private Usage() {}

  static ModelException error(String message) {
    return new ModelException(ModelException.Status.INVALID, Position.NONE, message);
  }
}
