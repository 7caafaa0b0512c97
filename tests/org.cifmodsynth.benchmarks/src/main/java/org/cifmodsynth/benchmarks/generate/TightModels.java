package org.cifmodsynth.benchmarks.generate;

/** Models in which all automata depend on each other, after the field's textbook problems. */
final class TightModels {
  private TightModels() {}

  /** Presses in a row, with racks between them that must not overflow. */
  static String line(int presses) {
    StringBuilder text =
        new StringBuilder(
            """
            plant def Press():
              controllable c_load, c_clear;
              uncontrollable u_eject, u_jam;
              location Empty: initial; marked; edge c_load goto Pressing;
              location Pressing: edge u_eject goto Empty; edge u_jam goto Jammed;
              location Jammed: edge c_clear goto Empty;
            end
            requirement def Rack(uncontrollable put; controllable take):
              disc int[0..7] parts = 0;
              location: initial; marked parts = 0;
                edge put when parts < 7 do parts := parts + 1;
                edge take when parts > 0 do parts := parts - 1;
            end
            P0: Press();
            """);
    for (int i = 1; i < presses; i++) {
      text.append("P" + i + ": Press(); ");
      text.append("R" + i + ": Rack(P" + (i - 1) + ".u_eject, P" + i + ".c_load);\n");
    }
    return text.toString();
  }

  /** Robots round a table, which each need the tool on either side: the dining philosophers. */
  static String table(int robots) {
    StringBuilder text =
        new StringBuilder(
            """
            plant def Robot():
              controllable c_first, c_second;
              uncontrollable u_done;
              location Resting: initial; marked; edge c_first goto Waiting;
              location Waiting: edge c_second goto Working;
              location Working: edge u_done goto Resting;
            end
            plant def Tool(Robot left; Robot right):
              location Free: initial; marked; edge left.c_second, right.c_first goto Held;
              location Held: edge left.u_done, right.u_done goto Free;
            end
            """);
    for (int i = 0; i < robots; i++) {
      text.append("R" + i + ": Robot(); ");
      text.append("T" + i + ": Tool(R" + i + ", R" + (i + 1) % robots + ");\n");
    }
    return text.toString();
  }

  /** Shuttles on one loop of track, of which no two may be at one stop: compared integers. */
  static String shuttles(int shuttles) {
    StringBuilder text = new StringBuilder("const int STOPS = " + 3 * shuttles + ";\n");
    for (int i = 0; i < shuttles; i++) {
      text.append(
          """
          plant S#:
            controllable c_leave;
            uncontrollable u_dock;
            disc int[0..STOPS - 1] stop = 3 * #;
            marked stop = 3 * #;
            location Docked: initial; marked; edge c_leave goto Rolling;
            location Rolling: edge u_dock do stop := (stop + 1) mod STOPS goto Docked;
          end
          """
              .replace("#", Integer.toString(i)));
      for (int other = 0; other < i; other++) {
        text.append("requirement S" + i + ".stop != S" + other + ".stop;\n");
      }
    }
    return text.toString();
  }
}
