package org.cifmodsynth.resources.internal.builder;

import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.resources.internal.settings.Settings.Level;
import org.eclipse.core.resources.IResource;

/**
 * What becomes one marker.
 *
 * @param position within the resource; line 0 for the resource as a whole
 * @param statement whether to underline the whole declaration, and not only its first token
 * @param verdict a few words on the model as a whole, on one finding for each model; else empty
 */
record MarkerContent(
    IResource resource,
    Position position,
    Level level,
    String message,
    boolean statement,
    String verdict) {
  static MarkerContent about(IResource resource, Level level, String message, String verdict) {
    return new MarkerContent(resource, Position.NONE, level, message, false, verdict);
  }
}
