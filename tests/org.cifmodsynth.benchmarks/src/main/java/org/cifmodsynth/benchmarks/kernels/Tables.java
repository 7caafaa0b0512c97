package org.cifmodsynth.benchmarks.kernels;

/** The sizes that a library is started with. */
record Tables(int levels, int nodes, int cacheEntries) {
  private static final int MIN_CACHE_ENTRIES = 1 << 10;
  private static final int MAX_CACHE_ENTRIES = 1 << 21;

  /** Has room to spare for some nodes, and a cache entry for each {@code ratio} of them. */
  static Tables holding(int levels, int nodes, int ratio) {
    int room = nodes + nodes / 2 + 4 * levels + 1000;
    return new Tables(
        levels, room, Math.max(MIN_CACHE_ENTRIES, Math.min(MAX_CACHE_ENTRIES, room / ratio)));
  }
}
