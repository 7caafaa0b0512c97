package org.cifmodsynth.escet.internal.tooldef;

/** The running script: its console and its stop button. Any thread may call these methods. */
interface Script {
  void out(String text);

  void err(String text);

  boolean isStopped();

  void stop();
}
