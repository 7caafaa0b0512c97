package org.cifmodsynth.core.internal.util;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jgrapht.alg.util.UnionFind;

class PartitionTest {
  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void mergingAgreesWithJGraphTAndNumbersGroupsByTheirFirstMember(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + random.nextInt(40);
    Partition.Builder builder = new Partition.Builder(size);
    UnionFind<Integer> theirs =
        new UnionFind<>(IntStream.range(0, size).boxed().collect(Collectors.toSet()));
    for (int merges = random.nextInt(size); merges > 0; merges--) {
      int[] numbers = random.ints(random.nextInt(4), 0, size).toArray();
      builder.merge(numbers);
      for (int number : numbers) {
        theirs.union(numbers[0], number);
      }
    }
    Map<Integer, List<Integer>> expected = new LinkedHashMap<>();
    for (int number = 0; number < size; number++) {
      expected.computeIfAbsent(theirs.find(number), root -> new ArrayList<>()).add(number);
    }

    Partition partition = builder.build();

    assertEquals(theirs.numberOfSets(), partition.size());
    int group = 0;
    for (List<Integer> members : expected.values()) {
      assertArrayEquals(RandomGraph.ascending(members), partition.members(group));
      for (int member : members) {
        assertEquals(group, partition.groupOf(member));
      }
      group++;
    }
  }

  @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
  void lookUpsAreAscendingAndSkipNumbersWithoutAGroup(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int groups = 1 + random.nextInt(8);
    int[] groupOf = random.ints(1 + random.nextInt(30), -1, groups).toArray();
    Partition partition = new Partition(groupOf.clone(), groups);

    int[] numbers = random.ints(random.nextInt(10), 0, groupOf.length).toArray();
    assertArrayEquals(
        Arrays.stream(numbers)
            .map(n -> groupOf[n])
            .filter(g -> g >= 0)
            .distinct()
            .sorted()
            .toArray(),
        partition.groupsOf(numbers));
    List<Integer> some = random.ints(random.nextInt(5), 0, groups).boxed().toList();
    assertArrayEquals(
        IntStream.range(0, groupOf.length).filter(n -> some.contains(groupOf[n])).toArray(),
        partition.members(some.stream().mapToInt(Integer::intValue).toArray()));
  }
}
