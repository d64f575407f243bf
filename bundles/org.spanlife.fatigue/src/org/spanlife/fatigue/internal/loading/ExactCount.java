package org.spanlife.fatigue.internal.loading;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.spanlife.fatigue.Rainflow;

/** Counts and sorts the cycles of a record on a second thread, while the first goes on reading. */
final class ExactCount implements DoubleConsumer {
    private static final int BLOCK = 1 << 18;

    private final ResizableDoubleArray halves = new ResizableDoubleArray();
    private final ResizableDoubleArray wholes = new ResizableDoubleArray();
    private final Rainflow rainflow = new Rainflow((range, count) -> (count == 1 ? wholes : halves).addElement(range));
    private final Deque<double[][]> runs = new ArrayDeque<>();
    private CompletableFuture<Void> counted = CompletableFuture.completedFuture(null);
    private double[] block = new double[BLOCK];
    private int size;

    @Override
    public void accept(double sample) {
        block[size++] = sample;
        if (size == BLOCK) {
            double[] full = block;
            counted = counted.thenRunAsync(
                    () -> count(full), work -> Thread.ofPlatform().daemon().start(work));
            block = new double[BLOCK];
            size = 0;
        }
    }

    /** The distinct ranges in order, and their counts. */
    double[][] finish() {
        counted.join();
        count(Arrays.copyOf(block, size));
        rainflow.finish();
        count(new double[0]);
        return runs.stream().reduce(run(halves, 0.5), ExactCount::merge);
    }

    /** Runs of like length are merged as they come, so that each range is moved only a few times. */
    private void count(double[] samples) {
        for (double sample : samples) {
            rainflow.add(sample);
        }
        double[][] run = run(wholes, 1);
        wholes.clear();
        while (!runs.isEmpty() && runs.peek()[0].length <= 2 * run[0].length) {
            run = merge(runs.pop(), run);
        }
        runs.push(run);
    }

    private static double[][] run(ResizableDoubleArray cycles, double count) {
        double[] ranges = cycles.getElements();
        Arrays.sort(ranges);
        double[] counts = new double[ranges.length];
        Arrays.fill(counts, count);
        return new double[][] {ranges, counts};
    }

    private static double[][] merge(double[][] first, double[][] second) {
        double[] left = first[0];
        double[] right = second[0];
        double[] ranges = new double[left.length + right.length];
        double[] counts = new double[ranges.length];
        int distinct = 0;
        for (int l = 0, r = 0; l + r < ranges.length; ) {
            boolean fromLeft = r == right.length || l < left.length && left[l] <= right[r];
            double range = fromLeft ? left[l] : right[r];
            if (distinct == 0 || ranges[distinct - 1] != range) {
                ranges[distinct++] = range;
            }
            counts[distinct - 1] += fromLeft ? first[1][l++] : second[1][r++];
        }
        return new double[][] {Arrays.copyOf(ranges, distinct), Arrays.copyOf(counts, distinct)};
    }
}
