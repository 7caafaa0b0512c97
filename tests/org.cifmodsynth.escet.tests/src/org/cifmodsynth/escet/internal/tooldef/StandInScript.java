package org.cifmodsynth.escet.internal.tooldef;

/** Takes the place of the interpreter, and keeps what a tool prints. */
final class StandInScript implements Script {
  static final Redirection CONSOLE = new Redirection("-", "-", false, false, false);

  final StringBuffer out = new StringBuffer();
  final StringBuffer err = new StringBuffer();
  private volatile boolean stopped;

  @Override
  public void out(String text) {
    out.append(text);
  }

  @Override
  public void err(String text) {
    err.append(text);
  }

  @Override
  public boolean isStopped() {
    return stopped;
  }

  @Override
  public void stop() {
    stopped = true;
  }
}
