package org.cifmodsynth.ui.internal.onsave;

import java.util.Arrays;
import org.cifmodsynth.resources.internal.builder.Markers;
import org.cifmodsynth.ui.internal.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;

/** Shows the builder's verdict behind a model's name. */
public final class VerdictDecorator extends BaseLabelProvider
    implements ILightweightLabelDecorator {
  private final IResourceChangeListener listener = this::markersChanged;

  public VerdictDecorator() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof IFile file) {
      Markers.verdict(file).ifPresent(verdict -> decoration.addSuffix(" [" + verdict + "]"));
    }
  }

  private void markersChanged(IResourceChangeEvent event) {
    Object[] files =
        Arrays.stream(event.findMarkerDeltas(Markers.TYPE, false))
            .map(IMarkerDelta::getResource)
            .distinct()
            .toArray();
    if (files.length > 0) {
      Ui.later(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this, files)));
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }
}
