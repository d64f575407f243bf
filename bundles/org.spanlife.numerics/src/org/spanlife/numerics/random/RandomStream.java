package org.spanlife.numerics.random;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that depend on a seed and a block index alone, so that work split over any number of threads gives
 * the same result. A stream belongs to one thread.
 *
 * @since 1.0
 */
public final class RandomStream implements RandomGenerator {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
    private static final int WORTH_LANES = 64;

    private final XoRoShiRo128PlusPlus source;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final ZigguratSampler.Exponential exponential;
    private Lanes lanes;

    /** Stream number {@code index} of the seed. */
    public RandomStream(long seed, long index) {
        long key = derive(seed, index);
        source = new XoRoShiRo128PlusPlus(mix(key + GOLDEN_RATIO), mix(key + 2 * GOLDEN_RATIO));
        gaussian = ZigguratSampler.NormalizedGaussian.of(source);
        exponential = ZigguratSampler.Exponential.of(source);
    }

    /** A seed for a sub-task, unrelated to the seeds of other indices. */
    public static long derive(long seed, long index) {
        return mix(mix(seed + GOLDEN_RATIO) + GOLDEN_RATIO * (index + 1));
    }

    /** Stafford's variant 13 of the 64-bit finaliser. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    @Override
    public long nextLong() {
        return source.nextLong();
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }

    /** A uniform number strictly between 0 and 1. */
    public double nextOpen() {
        return open(source.nextLong());
    }

    /** Fills the first {@code count} elements with standard normal numbers. */
    public void gaussians(double[] out, int count) {
        if (count >= WORTH_LANES) {
            fill(Ziggurat.NORMAL, out, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            out[i] = gaussian.sample();
        }
    }

    /** A point of standard normal space. */
    public double[] gaussians(int dimension) {
        double[] point = new double[dimension];
        gaussians(point, dimension);
        return point;
    }

    /** Fills the first {@code count} elements with exponential numbers of mean 1. */
    public void exponentials(double[] out, int count) {
        fill(Ziggurat.EXPONENTIAL, out, count);
    }

    /** Fills the first {@code count} elements with uniform numbers strictly between 0 and 1. */
    public void uniforms(double[] out, int count) {
        fill(RandomStream::toOpen, out, count);
    }

    /**
     * Fills the first {@code count} elements with standard Gumbel numbers, of largest values.
     *
     * @since 1.1
     */
    public void gumbels(double[] out, int count) {
        fill(GumbelZiggurat.STANDARD, out, count);
    }

    private static void toOpen(long[] words, double[] out, int count, int[] atEdges, RandomStream spare) {
        for (int i = 0; i < count; i++) {
            out[i] = open(words[i]);
        }
    }

    /** The high 52 bits as a number strictly between 0 and 1. */
    private static double open(long word) {
        return (word >>> 11 | 1) * 0x1p-53;
    }

    private void fill(Lanes.Shape shape, double[] out, int count) {
        if (lanes == null) {
            lanes = new Lanes(source.nextLong());
        }
        lanes.fill(shape, out, count, this);
    }

    /** The numbers 0 to {@code count − 1} in random order. */
    public int[] permutation(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int j = nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    /** This stream, for the samplers of Commons RNG. */
    public UniformRandomProvider provider() {
        return source;
    }
}
