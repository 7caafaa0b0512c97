package org.cifmodsynth.resources.internal.workspace;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.cifmodsynth.cif.Monitor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * Shows the work on one model in an Eclipse progress monitor, and stops it with a {@link
 * CancellationException}. The number of phases is not known in advance, so each phase gets half of
 * the bar that is left, and fills that by its steps.
 */
public final class JobMonitor implements Monitor {
  private static final int TICKS = 1000;

  private final IProgressMonitor outer;
  private final SubMonitor bar;
  private final String model;
  private final BooleanSupplier giveWay;
  private String phase = "";
  private int phaseStart;
  private int shown;

  /** Also stops the work when {@code giveWay} says so. */
  public JobMonitor(IProgressMonitor outer, String model, BooleanSupplier giveWay) {
    this.outer = outer;
    this.bar = SubMonitor.convert(outer, TICKS);
    this.model = model;
    this.giveWay = giveWay;
  }

  @Override
  public void checkpoint() {
    if (outer.isCanceled() || giveWay.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  @Override
  public synchronized void progress(String current, int done, int total) {
    if (!current.equals(phase)) {
      phase = current;
      phaseStart = shown;
    }
    bar.subTask(model + ": " + current + (total > 0 ? ", " + done + " of " + total : ""));
    if (total > 0) {
      int share = (TICKS - phaseStart) / 2;
      int reached = phaseStart + (int) ((long) share * Math.min(done, total) / total);
      if (reached > shown) {
        bar.worked(reached - shown);
        shown = reached;
      }
    }
  }
}
