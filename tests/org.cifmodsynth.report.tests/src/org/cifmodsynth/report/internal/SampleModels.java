package org.cifmodsynth.report.internal;

/** Models whose results the tests render. */
public final class SampleModels {
  /** Two motors and a button, on 12 lines. */
  public static final String PLANTS =
      """
      plant def Motor():
        controllable start, stop;
        location Off: initial; marked; edge start goto On;
        location On: edge stop goto Off;
      end
      plant Button:
        uncontrollable push, release;
        location Up: initial; marked; edge push goto Down;
        location Down: edge release goto Up;
      end
      Belt: Motor();
      Fan: Motor();
      """;

  /** The motors wait for each other to stop, so that neither may start. */
  public static final String CYCLE =
      PLANTS + "requirement Belt.stop needs Fan.On;\nrequirement Fan.stop needs Belt.On;\n";

  private SampleModels() {}
}
