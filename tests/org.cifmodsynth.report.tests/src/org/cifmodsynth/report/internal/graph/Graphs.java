package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Component;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Connection;
import org.cifmodsynth.report.internal.graph.AnnotatedGraph.Origin;

/** Seeded graphs with named groups, small cycles, partial problems, ties and culprits. */
final class Graphs {
  static final String ODD_FILE = "a\"<b>&\\\u0001.cif";

  private static final Position POSITION = new Position(ODD_FILE, 1, 1);

  private Graphs() {}

  static Component component(String name, NodeKind kind, int cycle, int problem, boolean culprit) {
    return new Component(
        List.of(Name.of(name)), POSITION, kind, cycle, problem, culprit, List.of());
  }

  static AnnotatedGraph of(List<Component> components, Collection<Connection> connections) {
    return new AnnotatedGraph(
        Reduction.LAYERED, true, components, List.copyOf(connections), List.of());
  }

  static AnnotatedGraph random(long seed, int size) {
    Random random = new Random(seed);
    List<Component> components = new ArrayList<>();
    Map<List<Integer>, Connection> connections = new LinkedHashMap<>();
    int cycles = 0;
    while (components.size() < size) {
      int first = components.size();
      int cycle = random.nextInt(8) == 0 ? cycles++ : -1;
      int problem = random.nextInt(4) == 0 ? random.nextInt(3) : -1;
      int count = cycle >= 0 ? 1 + random.nextInt(2) : 1;
      boolean culprit = cycle >= 0 && problem >= 0 && random.nextBoolean();
      for (int i = first; i < first + count; i++) {
        String name =
            List.of("east", "west").get(random.nextInt(2))
                + "."
                + List.of("lamp_", "door_", "pump").get(random.nextInt(3))
                + i;
        components.add(
            component(name, NodeKind.values()[random.nextInt(4)], cycle, problem, culprit));
        for (int n = first == 0 ? 0 : random.nextInt(3); n > 0; n--) {
          connect(i, random.nextInt(first), random.nextInt(5) == 0, false, connections);
        }
        if (cycle >= 0) {
          connect(i, first + (i - first + 1) % count, false, culprit, connections);
        }
      }
    }
    return of(components, connections.values());
  }

  private static void connect(
      int from, int to, boolean tie, boolean culprit, Map<List<Integer>, Connection> all) {
    List<Origin> causes = List.of(new Origin("e needs x < 1", POSITION, culprit));
    all.put(List.of(from, to, tie ? 1 : 0), new Connection(from, to, tie, causes));
  }
}
