package org.cifmodsynth.cif.internal.memory;

/** Tells the user what to do when the heap is full. */
public final class MemoryAdvice {
  private static final int MEGABYTE = 1 << 20;

  private MemoryAdvice() {}

  /** Returns the whole message. */
  public static String message() {
    return "out of memory with a heap of "
        + Runtime.getRuntime().maxMemory() / MEGABYTE
        + " MB; give Java more with -Xmx (in JAVA_OPTS, or in eclipse.ini), try --threads 1,"
        + " or use check to see which part is costly";
  }
}
