package org.cifmodsynth.report.internal.text;

/** The old place of {@link org.cifmodsynth.report.internal.wording.English}. */
public final class English extends org.cifmodsynth.report.internal.wording.English {
  private English() {}
}
