package org.cifmodsynth.resources.internal.headless;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The application {@code org.cifmodsynth.resources.build}. */
public final class BuildApplication implements IApplication {
  @Override
  public Integer start(IApplicationContext context) {
    context.applicationRunning();
    // With no exit data the native launcher shows a dialog for every exit code but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return new WorkspaceBuild(System.out, System.err)
        .run(arguments == null ? List.of() : List.of(arguments));
  }

  @Override
  public void stop() {
    // The build ends by itself, and the workspace recovers from an abrupt end.
  }
}
