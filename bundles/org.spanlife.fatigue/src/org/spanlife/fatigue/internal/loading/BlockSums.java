package org.spanlife.fatigue.internal.loading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.fatigue.Rainflow;

/** Σ n·Sᵐ over the cycles of one stretch of time, for the slopes m from 2 to 12 in quarters, and their histogram. */
final class BlockSums implements Rainflow.Cycles {
    private static final double LEAST_SLOPE = 2;
    private static final double SLOPE_STEP = 0.25;

    /** The low bits of a number that a class leaves out. */
    private static final int CLASS_BITS = 48;

    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final int MOST_CLASSES = 200;

    private static final int SLOPES = 41;

    private final double[] sums = new double[SLOPES];
    /** For each {@link #classOf class} of ranges in MPa, Σ n and Σ n·S³. */
    private double[] classes = {};

    private double cycles;
    private double greatestRange;

    /** The slopes for which sums are kept. */
    static DoubleStream slopes() {
        return IntStream.range(0, SLOPES).mapToDouble(k -> LEAST_SLOPE + k * SLOPE_STEP);
    }

    /** From its {@link #numbers}. */
    static BlockSums of(double[] numbers) {
        BlockSums block = new BlockSums();
        block.cycles = numbers[0];
        block.greatestRange = numbers[1];
        System.arraycopy(numbers, 2, block.sums, 0, block.sums.length);
        block.classes = Arrays.copyOfRange(numbers, 2 + block.sums.length, numbers.length);
        return block;
    }

    /** All that it holds, for the cache. */
    double[] numbers() {
        double[] numbers = Arrays.copyOf(new double[] {cycles, greatestRange}, 2 + sums.length + classes.length);
        System.arraycopy(sums, 0, numbers, 2, sums.length);
        System.arraycopy(classes, 0, numbers, 2 + sums.length, classes.length);
        return numbers;
    }

    static BlockSums total(List<BlockSums> blocks) {
        BlockSums total = new BlockSums();
        blocks.forEach(block -> total.add(block, 1));
        return total;
    }

    /** There are 16 classes for each doubling from 1, by the high bits of a number. The first and the last hold all that is beyond them. */
    static int classOf(double value, int last) {
        return Math.clamp((Double.doubleToRawLongBits(value) - ONE) >> CLASS_BITS, 0, last);
    }

    static double middleOf(int number) {
        return Double.longBitsToDouble(ONE + ((2L * number + 1) << (CLASS_BITS - 1)));
    }

    @Override
    public void add(double range, double count) {
        addToSums(range, count);
        int place = 2 * classOf(range, MOST_CLASSES);
        makeRoom(place + 2);
        classes[place] += count;
        classes[place + 1] += count * range * range * range;
        cycles += count;
        greatestRange = Math.max(greatestRange, range);
    }

    /** Adds cycles to the sums alone, which takes a fifth of the memory. */
    void addToSums(double range, double count) {
        double half = Math.sqrt(range);
        double quarter = Math.sqrt(half);
        double threeQuarters = half * quarter;
        double term = count * range * range;
        for (int k = 0; k < SLOPES - 1; k += 4, term *= range) {
            sums[k] += term;
            sums[k + 1] += term * quarter;
            sums[k + 2] += term * half;
            sums[k + 3] += term * threeQuarters;
        }
        sums[SLOPES - 1] += term;
    }

    /** Adds the cycles of another block, each {@code weight} times. */
    void add(BlockSums other, double weight) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += weight * other.sums[k];
        }
        makeRoom(other.classes.length);
        for (int k = 0; k < other.classes.length; k++) {
            classes[k] += weight * other.classes[k];
        }
        cycles += weight * other.cycles;
        greatestRange = Math.max(greatestRange, other.greatestRange);
    }

    private void makeRoom(int length) {
        classes = length > classes.length ? Arrays.copyOf(classes, length) : classes;
    }

    /** Each class at the range that keeps its damage on a slope of 3. */
    Ranges ranges(double times) {
        int[] used = IntStream.range(0, classes.length / 2)
                .filter(k -> classes[2 * k] > 0)
                .toArray();
        return new Ranges(
                IntStream.of(used)
                        .mapToDouble(k -> Math.cbrt(classes[2 * k + 1] / classes[2 * k]))
                        .toArray(),
                IntStream.of(used).mapToDouble(k -> times * classes[2 * k]).toArray());
    }

    BlockSums times(double weight) {
        BlockSums product = new BlockSums();
        product.add(this, weight);
        return product;
    }

    /** The sum for any slope. Its logarithm is nearly straight in the slope, and is taken so between and beyond those kept. */
    double at(double slope) {
        double place = (slope - LEAST_SLOPE) / SLOPE_STEP;
        int left = Math.clamp((long) place, 0, sums.length - 2);
        return sums[left] > 0 && place != left
                ? sums[left] * Math.pow(sums[left + 1] / sums[left], place - left)
                : sums[left];
    }

    double cycles() {
        return cycles;
    }

    double greatestRange() {
        return greatestRange;
    }
}
