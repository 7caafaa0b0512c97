package org.cifmodsynth.benchmarks.generate;

/** Large models whose parts only read each other, as in infrastructure. */
final class LooseModels {
  private static final String PARTS =
      """
      plant def Detector():
        uncontrollable u_rise, u_fall;
        location Low: initial; marked; edge u_rise goto High;
        location High: edge u_fall goto Low;
      end
      plant def Drive():
        controllable c_start, c_stop;
        location Idle: initial; marked; edge c_start goto Busy;
        location Busy: edge c_stop goto Idle;
      end
      """;

  private LooseModels() {}

  /** Sections of 10 automata, whose fan follows the one upwind. It needs no synthesis. */
  static String tunnel(int sections) {
    StringBuilder text = new StringBuilder(PARTS);
    text.append(
        """
        group def Section(alg bool upwind):
          Smoke: Detector(); Queue: Detector(); Flood: Detector(); Reset: Detector();
          Alarm: Drive(); Fan: Drive(); Lights: Drive(); Signal: Drive(); Barrier: Drive();
          Pump: Drive();
          requirement Alarm.c_start needs Smoke.High or Flood.High;
          requirement Alarm.c_stop needs Reset.High and Smoke.Low and Flood.Low and Pump.Idle;
          requirement Fan.c_start needs Smoke.High or upwind;
          requirement Fan.c_stop needs Smoke.Low and not upwind;
          requirement Lights.c_start needs Alarm.Busy or Queue.High;
          requirement Lights.c_stop needs Alarm.Idle and Queue.Low;
          requirement Signal.c_start needs Alarm.Busy;
          requirement Signal.c_stop needs Alarm.Idle and Barrier.Idle;
          requirement Barrier.c_start needs Signal.Busy and Queue.Low;
          requirement Barrier.c_stop needs Alarm.Idle;
          requirement Pump.c_start needs Flood.High and Alarm.Busy;
          requirement Pump.c_stop needs Flood.Low;
        end
        S0: Section(false);
        """);
    for (int i = 1; i < sections; i++) {
      text.append("S" + i + ": Section(S" + (i - 1) + ".Fan.Busy);\n");
    }
    return text.toString();
  }

  /** Pairs of doors that would jam if both opened. Each pair is a partial problem. */
  static String airlocks(int pairs) {
    StringBuilder text = new StringBuilder(PARTS);
    text.append(
        """
        Power: Detector();
        group def Airlock():
          Inner: Drive(); Outer: Drive();
          requirement {Inner.c_start, Outer.c_start} needs Power.High;
          requirement Outer.Busy disables Inner.c_stop;
          requirement Inner.Busy disables Outer.c_stop;
        end
        """);
    for (int i = 0; i < pairs; i++) {
      text.append("A" + i + ": Airlock();\n");
    }
    return text.toString();
  }

  /** Belts that each start after the one before: a dependency graph as deep as it is large. */
  static String conveyors(int belts) {
    StringBuilder text = new StringBuilder(PARTS).append("B0: Drive();\n");
    for (int i = 1; i < belts; i++) {
      text.append("B" + i + ": Drive(); ");
      text.append("requirement B" + i + ".c_start needs B" + (i - 1) + ".Busy;\n");
    }
    return text.toString();
  }
}
