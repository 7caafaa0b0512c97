package org.cifmodsynth.cli.internal;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line inside Equinox, with no display. */
public final class EquinoxApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    context.applicationRunning();
    // Without this, the native launcher reports any exit code but 0 as a crash of Java. With it,
    // the launcher jar on its own prints an empty line among the results.
    if (System.getProperty("eclipse.launcher") != null) {
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    }
    return Terminal.run(arguments == null ? List.of() : List.of(arguments));
  }

  @Override
  public void stop() {
    // Equinox calls this only as the process ends, and no output file is ever half written.
  }
}
