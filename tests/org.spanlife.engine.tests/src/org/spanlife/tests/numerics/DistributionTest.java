package org.spanlife.tests.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spanlife.numerics.distribution.Copulas;
import org.spanlife.numerics.distribution.Fit;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.numerics.random.RandomStream;

class DistributionTest {
    static Stream<Marginal> withMeanTenAndSdThree() {
        return Stream.of(
                Marginals.normal(10, 3),
                Marginals.lognormal(10, 3),
                Marginals.gumbel(10, 3),
                Marginals.weibull(10, 3),
                Marginals.gamma(10, 3),
                Marginals.exponential(10, 3),
                Marginals.uniformByMoments(10, 3),
                Marginals.betaByMoments(10, 3, 0, 30));
    }

    @ParameterizedTest
    @MethodSource("withMeanTenAndSdThree")
    void samplesHaveTheMomentsAndTheDistribution(Marginal marginal) {
        double[] samples = new double[100_000];
        marginal.sample(new RandomStream(3, 0), samples, samples.length);
        assertEquals(10, marginal.mean(), 1e-9);
        assertEquals(3, marginal.standardDeviation(), 1e-9);
        assertEquals(10, Arrays.stream(samples).average().orElseThrow(), 0.04);
        for (double p : new double[] {0.01, 0.5, 0.99}) {
            double quantile = marginal.quantile(p);
            assertEquals(
                    p,
                    Arrays.stream(samples).filter(x -> x <= quantile).count() / 1e5,
                    4 * Math.sqrt(p * (1 - p) / 1e5));
        }
    }

    @Test
    void tailsSurviveTheRoundTrip() {
        RandomStream random = new RandomStream(4, 0);
        for (int trial = 0; trial < 200; trial++) {
            double mean = Math.exp(random.nextDouble(-5, 10));
            double sd = mean * random.nextDouble(0.02, 0.8);
            double u = random.nextDouble(-12, 12);
            for (Marginal marginal : List.of(
                    Marginals.normal(-mean, sd),
                    Marginals.lognormal(mean, sd),
                    Marginals.gumbel(-mean, sd),
                    Marginals.weibull(mean, sd),
                    Marginals.gamma(mean, sd))) {
                assertEquals(u, marginal.toStandard(marginal.fromStandard(u)), 1e-6, marginal + " " + mean + " " + sd);
            }
        }
    }

    /** Values from SciPy. */
    @Test
    void farTailsAndTruncationMatchAPeer() {
        assertEquals(7.941345326170998, StandardNormal.reliabilityIndex(1e-15), 1e-12);
        assertEquals(8.493793224109599, StandardNormal.reliabilityIndex(1e-17), 1e-12);
        Marginal half = Marginals.truncated(Marginals.normal(0, 1), 0, Double.POSITIVE_INFINITY);
        assertEquals(Math.sqrt(2 / Math.PI), half.mean(), 1e-9);
        assertEquals(Math.sqrt(1 - 2 / Math.PI), half.standardDeviation(), 1e-9);
        assertEquals(
                10.098093233962512,
                Marginals.truncated(Marginals.normal(0, 1), 10, Double.POSITIVE_INFINITY)
                        .mean(),
                1e-8);
    }

    @Test
    void natafMatchesClosedForms() {
        Marginal lognormal = Marginals.lognormal(1, 0.2);
        assertEquals(0.9990193, Copulas.fromPearson(lognormal, lognormal, 0.999), 5e-8);
        assertEquals(
                2 * Math.sin(Math.PI * 0.5 / 6),
                Copulas.fromPearson(Marginals.uniform(0, 1), Marginals.uniform(3, 9), 0.5),
                1e-9);
    }

    @Test
    void fittingFindsTheFamilyThatWasSampled() {
        for (Fit.Family family : Fit.Family.values()) {
            double[] samples = new double[20_000];
            withMeanTenAndSdThree()
                    .toList()
                    .get(family.ordinal())
                    .sample(new RandomStream(5, 0), samples, samples.length);
            Fit best = Fit.ranked(samples).getFirst();
            assertEquals(family, best.family());
            assertEquals(3, best.marginal().standardDeviation(), 0.08);
        }
    }

    @Test
    void vectorAndScalarKernelsAgreeToTheBitAndAreAccurate() {
        RandomStream random = new RandomStream(6, 0);
        double[] x = DoubleStream.concat(
                        DoubleStream.of(0, -1, Double.NaN, 800, -800, 1e-310, Double.POSITIVE_INFINITY),
                        DoubleStream.concat(random.doubles(5000, -3, 3), random.doubles(5000, -700, 700)))
                .toArray();
        double[][] out = new double[4][x.length];
        Kernels.scalar().exp(x, out[0], 0, x.length);
        Kernels.scalar().log(x, out[1], 0, x.length);
        Kernels.vector().orElseThrow().exp(x, out[2], 0, x.length);
        Kernels.vector().orElseThrow().log(x, out[3], 0, x.length);
        assertArrayEquals(out[0], out[2]);
        assertArrayEquals(out[1], out[3]);
        for (int i = 7; i < x.length; i++) {
            assertEquals(StrictMath.exp(x[i]), out[0][i], 4 * Math.ulp(out[0][i]));
            assertEquals(StrictMath.log(x[i]), out[1][i], x[i] > 0 ? 4 * Math.ulp(out[1][i]) : 0);
        }
    }

    /** Pearson's test on classes of equal chance, and on each tail beyond the bottom layer of the ziggurat. */
    @Test
    void gumbelSamplesFollowTheirDistribution() {
        double[] bounds = DoubleStream.concat(
                        DoubleStream.of(0, 2e-6, 6e-6, 1e-4, 1 - 7e-5, 1 - 2e-5, 1 - 2e-6, 1),
                        IntStream.range(1, 200).mapToDouble(k -> k / 200.0))
                .sorted()
                .toArray();
        int[] counts = new int[bounds.length - 1];
        RandomStream random = new RandomStream(9, 0);
        double[] block = new double[5000];
        for (int round = 0; round < 4000; round++) {
            random.gumbels(block, block.length);
            for (double x : block) {
                counts[-Arrays.binarySearch(bounds, Math.exp(-Math.exp(-x))) - 2]++;
            }
        }
        double squares = 0;
        for (int k = 0; k < counts.length; k++) {
            double expected = 2e7 * (bounds[k + 1] - bounds[k]);
            assertEquals(expected, counts[k], 4.5 * Math.sqrt(expected), "from " + bounds[k]);
            squares += Math.pow(counts[k] - expected, 2) / expected;
        }
        assertEquals(counts.length, squares, 4 * Math.sqrt(2.0 * counts.length));
    }

    @Test
    void blockSamplesKeepTheirTails() {
        RandomStream random = new RandomStream(8, 0);
        double[][] block = new double[2][5000];
        double[] levels = {-4.5, -4, -2, 0.01, 1, 3.5, 4.2};
        int[][] above = new int[2][levels.length];
        for (int round = 0; round < 4000; round++) {
            random.gaussians(block[0], 5000);
            random.exponentials(block[1], 5000);
            for (int i = 0; i < 5000; i++) {
                for (int k = 0; k < levels.length; k++) {
                    above[0][k] += block[0][i] > levels[k] ? 1 : 0;
                    above[1][k] += block[1][i] > 2.5 * Math.abs(levels[k]) ? 1 : 0;
                }
            }
        }
        for (int k = 0; k < levels.length; k++) {
            double[] exact = {StandardNormal.cdf(-levels[k]), Math.exp(-2.5 * Math.abs(levels[k]))};
            for (int family = 0; family < 2; family++) {
                assertEquals(
                        exact[family],
                        above[family][k] / 2e7,
                        4 * Math.sqrt(exact[family] * (1 - exact[family]) / 2e7));
            }
        }
    }
}
