package org.spanlife.reliability.internal;

import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.numerics.distribution.JointDistribution;
import org.spanlife.numerics.function.BlockEvaluator;
import org.spanlife.numerics.function.Range;
import org.spanlife.numerics.function.RealFunction;
import org.spanlife.numerics.random.RandomStream;

/** A problem seen from independent standard normal space, with a count of the calls that it has cost. */
public final class Space {
    /** Beyond this distance the normal tail is below the least double. */
    public static final double FARTHEST = 37;

    private static final double DIFFERENCE_STEP = 1e-6;

    private final JointDistribution distribution;
    private final RealFunction margin;
    private final LongAdder calls = new LongAdder();

    public Space(ReliabilityProblem problem) {
        distribution = problem.distribution();
        margin = problem.mode().margin();
    }

    /** An undefined point is never taken for safe. */
    public static boolean fails(double margin) {
        return !(margin > 0);
    }

    public JointDistribution distribution() {
        return distribution;
    }

    public int dimension() {
        return distribution.dimension();
    }

    public long calls() {
        return calls.sum();
    }

    public double value(double[] u) {
        return physicalValue(distribution.toPhysical(u));
    }

    public double physicalValue(double[] x) {
        calls.increment();
        return margin.value(x);
    }

    /** The gradient by u: exact if the margin has one, else by forward differences. */
    public double[] gradient(double[] u) {
        double[] x = distribution.toPhysical(u);
        double[] slopes = new double[x.length];
        if (margin.gradient(x, slopes)) {
            calls.increment();
            return distribution.toStandardGradient(u, x, slopes);
        }
        double here = physicalValue(x);
        double[] gradient = new double[u.length];
        double[] moved = u.clone();
        for (int i = 0; i < u.length; i++) {
            moved[i] += DIFFERENCE_STEP;
            gradient[i] = (value(moved) - here) / DIFFERENCE_STEP;
            moved[i] = u[i];
        }
        return gradient;
    }

    /** The gradient by x, likewise. */
    public double[] physicalGradient(double[] x) {
        double[] slopes = new double[x.length];
        if (!margin.gradient(x, slopes)) {
            double here = physicalValue(x);
            for (int i = 0; i < x.length; i++) {
                double step = DIFFERENCE_STEP * distribution.marginal(i).standardDeviation();
                double[] moved = x.clone();
                moved[i] += step;
                slopes[i] = step == 0 ? 0 : (physicalValue(moved) - here) / step;
            }
        }
        return slopes;
    }

    /** Bounds on the margin wherever the variables can be, if it can give them. */
    public Range range() {
        return margin.range(IntStream.range(0, distribution.size())
                .mapToObj(distribution::marginal)
                .map(each -> new Range(each.fromStandard(-FARTHEST), each.fromStandard(FARTHEST)))
                .toList());
    }

    /** Scratch space for one thread, small enough to stay in its cache. */
    public Block newBlock() {
        return newBlock(Math.clamp(32_768 / Math.max(1, distribution.size()) / 64 * 64, 64, 512));
    }

    public Block newBlock(int capacity) {
        return new Block(capacity);
    }

    /** Evaluates many points at once. */
    public final class Block {
        /** The points to evaluate, a column per dimension. */
        public final double[][] u;

        public final int capacity;
        private final double[][] x;
        private final BlockEvaluator evaluator;

        private Block(int capacity) {
            this.capacity = capacity;
            u = new double[dimension()][capacity];
            x = distribution.newBlock(capacity);
            evaluator = margin.blockEvaluator(capacity);
        }

        /** The margins at the first points of {@link #u}, valid until the next call. */
        public double[] evaluate(int count) {
            distribution.toPhysical(u, x, count);
            calls.add(count);
            return evaluator.evaluate(x, count);
        }

        /** The margins at new independent samples, which do not pass through {@link #u}. */
        public double[] sample(RandomStream random, int count) {
            distribution.sample(random, x, count);
            calls.add(count);
            return evaluator.evaluate(x, count);
        }

        /** Fills the first points of {@link #u} with standard normal samples. */
        public void draw(RandomStream random, int count) {
            for (double[] column : u) {
                random.gaussians(column, count);
            }
        }

        public void set(int index, double[] point) {
            for (int j = 0; j < point.length; j++) {
                u[j][index] = point[j];
            }
        }
    }
}
