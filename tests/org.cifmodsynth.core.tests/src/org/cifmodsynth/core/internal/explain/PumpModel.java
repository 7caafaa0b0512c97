package org.cifmodsynth.core.internal.explain;

/** A small sound model, and requirements that make its pump block. */
public final class PumpModel {
  public static final String PUMP =
      """
      plant level:
        uncontrollable rise, fall;
        location low: initial; marked; edge rise goto high;
        location high: edge fall goto low;
      end
      plant pump:
        controllable start, stop;
        location off: initial; marked; edge start goto on;
        location on: edge stop goto off;
      end
      plant lamp:
        controllable flip;
        location dark: initial; marked; edge flip goto lit;
        location lit: edge flip goto dark;
      end
      """;
  public static final String CONTRADICTION =
      """
      requirement pump.start needs level.high;
      requirement lamp.flip needs pump.off;
      requirement pump.stop needs level.low;
      requirement pump.stop needs level.high;
      """;

  private PumpModel() {}
}
