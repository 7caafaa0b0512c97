package org.cifmodsynth.report.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cifmodsynth.cif.model.Name;
import org.cifmodsynth.cif.model.Position;
import org.cifmodsynth.core.DependencyGraph;
import org.cifmodsynth.core.DependencyGraph.Dependency;
import org.cifmodsynth.core.DependencyGraph.Role;
import org.cifmodsynth.core.DependencyGraph.Vertex;
import org.cifmodsynth.core.Reduction;
import org.cifmodsynth.core.Requirement;

/** Seeded graphs with named groups, cycles of one or two vertices, and partial problems. */
final class Graphs {
  static final String ODD_FILE = "a\"<b>&\\\u0001.cif";

  private Graphs() {}

  static DependencyGraph random(long seed, int size) {
    Random random = new Random(seed);
    List<Vertex> vertices = new ArrayList<>();
    Map<List<Integer>, Dependency> edges = new LinkedHashMap<>();
    Position position = new Position(ODD_FILE, 1, 1);
    List<Requirement> requirements = List.of(new Requirement("e needs x < 1", position, false, 0));
    int cycles = 0;
    while (vertices.size() < size) {
      int first = vertices.size();
      int cycle = random.nextInt(8) == 0 ? cycles++ : -1;
      int problem = random.nextInt(4) == 0 ? random.nextInt(3) : -1;
      int count = cycle >= 0 ? 1 + random.nextInt(2) : 1;
      for (int i = first; i < first + count; i++) {
        String name =
            List.of("east", "west").get(random.nextInt(2))
                + "."
                + List.of("lamp_", "door_", "pump").get(random.nextInt(3))
                + i;
        vertices.add(
            new Vertex(
                List.of(Name.of(name)),
                position,
                Role.values()[random.nextInt(3)],
                cycle,
                problem));
        List<Integer> targets =
            new ArrayList<>(cycle >= 0 ? List.of(first + (i - first + 1) % count) : List.of());
        for (int n = first == 0 ? 0 : random.nextInt(3); n > 0; n--) {
          targets.add(random.nextInt(first));
        }
        for (int to : targets) {
          edges.put(List.of(i, to), new Dependency(i, to, requirements));
        }
      }
    }
    return new DependencyGraph(Reduction.LAYERED, vertices, List.copyOf(edges.values()));
  }
}
