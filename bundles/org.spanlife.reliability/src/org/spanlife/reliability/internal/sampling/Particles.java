package org.spanlife.reliability.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Space;

/** The samples of one level of a subset simulation, a column per dimension, with their margins. */
final class Particles {
    /** Each seed starts a Markov chain of this length, so about one sample in as many goes on to the next level. */
    static final int CHAIN = 10;

    private static final double WANTED_ACCEPTANCE = 0.4;

    private final Space.Block block;
    private final RandomStream random;
    private final int chains;
    private final double[][] points;
    private final double[] margins;
    private final double[] squaredRadii;

    /**
     * The set of points with a margin below a bound. Points on the bound belong to it if they are far enough out, which
     * lets the levels advance over a plateau.
     */
    record Level(double margin, double squaredRadius) implements Comparable<Level> {
        static final Level FAILURE = new Level(0, 0);

        boolean holds(double pointMargin, double pointSquaredRadius) {
            return !(pointMargin >= margin) || pointMargin == margin && pointSquaredRadius >= squaredRadius;
        }

        @Override
        public int compareTo(Level other) {
            return margin != other.margin
                    ? Double.compare(margin, other.margin)
                    : Double.compare(other.squaredRadius, squaredRadius);
        }
    }

    /** Independent samples. */
    Particles(Space space, int chains, RandomStream random) {
        this.random = random;
        this.chains = chains;
        block = space.newBlock(chains);
        points = new double[space.dimension()][chains * CHAIN];
        margins = new double[chains * CHAIN];
        squaredRadii = new double[chains * CHAIN];
        for (int from = 0; from < margins.length; from += chains) {
            block.draw(random, chains);
            double[] values = block.evaluate(chains);
            for (int i = 0; i < chains; i++) {
                put(from + i, block.u, i, values[i]);
            }
        }
    }

    /** The level that holds one in ten of the samples. */
    Level nextLevel() {
        Level level = IntStream.range(0, margins.length)
                .mapToObj(i -> new Level(Double.isNaN(margins[i]) ? 0 : margins[i], squaredRadii[i]))
                .sorted()
                .skip(chains)
                .findFirst()
                .orElseThrow();
        return level.margin() <= 0 ? Level.FAILURE : level;
    }

    int[] within(Level level) {
        return IntStream.range(0, margins.length)
                .filter(i -> level.holds(margins[i], squaredRadii[i]))
                .toArray();
    }

    double[] point(int index) {
        return Vectors.row(points, index);
    }

    double undefinedShare() {
        return (double) Arrays.stream(margins).filter(Double::isNaN).count() / margins.length;
    }

    /**
     * Replaces the samples by chains inside a level, from seeds picked evenly among those given. Proposals keep the
     * normal distribution by themselves (conditional sampling, Papaioannou et al., 2015).
     *
     * @return the spread of proposals after tuning, or as it was given
     */
    double advance(int[] inside, Level level, double spread, boolean tune) {
        double offset = random.nextDouble();
        // The indices ascend and the seeds go to the front, so they are copied aside first.
        double[] seedMargins = new double[chains];
        for (int i = 0; i < chains; i++) {
            int seed = inside[(int) ((i + offset) * inside.length / chains)];
            block.set(i, point(seed));
            seedMargins[i] = margins[seed];
        }
        for (int i = 0; i < chains; i++) {
            put(i, block.u, i, seedMargins[i]);
        }
        double step = spread;
        for (int from = chains; from < margins.length; from += chains) {
            double accepted = move(from, level, step);
            step = tune ? Math.clamp(step * Math.exp(accepted - WANTED_ACCEPTANCE), 0.01, 1) : step;
        }
        return step;
    }

    private double move(int from, Level level, double spread) {
        block.draw(random, chains);
        double kept = Math.sqrt(1 - spread * spread);
        for (int j = 0; j < points.length; j++) {
            for (int i = 0; i < chains; i++) {
                block.u[j][i] = kept * points[j][from - chains + i] + spread * block.u[j][i];
            }
        }
        double[] values = block.evaluate(chains);
        int accepted = 0;
        for (int i = 0; i < chains; i++) {
            put(from + i, block.u, i, values[i]);
            if (level.holds(values[i], squaredRadii[from + i])) {
                accepted++;
            } else {
                put(from + i, points, from - chains + i, margins[from - chains + i]);
            }
        }
        return (double) accepted / chains;
    }

    private void put(int index, double[][] source, int sourceIndex, double margin) {
        double squared = 0;
        for (int j = 0; j < points.length; j++) {
            points[j][index] = source[j][sourceIndex];
            squared += points[j][index] * points[j][index];
        }
        margins[index] = margin;
        squaredRadii[index] = squared;
    }
}
