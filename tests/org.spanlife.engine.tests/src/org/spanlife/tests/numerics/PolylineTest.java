package org.spanlife.tests.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.numerics.function.Polyline;

class PolylineTest {
    /** The chord of x² from k to k + 1 is (2k + 1)·x − k·(k + 1). */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 8, 9, 31})
    void eachPlaceIsOnTheChordOfItsGapOrOfTheNearest(int points) {
        double[] x = IntStream.range(0, points).asDoubleStream().toArray();
        Polyline line =
                new Polyline(x, DoubleStream.of(x).map(each -> each * each).toArray());
        for (double place = -2; place < points + 2; place += 0.5) {
            int k = Math.clamp((long) Math.floor(place), 0, points - 2);
            assertEquals((2 * k + 1) * place - k * (k + 1), line.at(place), 1e-12);
        }
    }
}
