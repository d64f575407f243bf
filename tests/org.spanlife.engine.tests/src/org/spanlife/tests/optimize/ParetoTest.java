package org.spanlife.tests.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.optimization.Pareto;
import org.spanlife.core.optimization.Score;

class ParetoTest {
    /** The objectives are small whole numbers, so that ties and repeats are many. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theFrontIsWhatComparingAllPairsLeaves(int objectives) {
        Random random = new Random(objectives);
        for (int round = 0; round < 50; round++) {
            List<Score> scores = Stream.generate(() -> new Score(
                            random.ints(objectives, 0, 5).asDoubleStream().toArray(), random.nextInt(2)))
                    .limit(40)
                    .toList();
            List<Integer> numbers = IntStream.range(0, scores.size()).boxed().toList();
            assertEquals(
                    numbers.stream()
                            .filter(i -> scores.indexOf(scores.get(i)) == i
                                    && scores.stream().noneMatch(rival -> rival.dominates(scores.get(i))))
                            .toList(),
                    Pareto.front(numbers, scores::get).stream().sorted().toList());
        }
    }
}
