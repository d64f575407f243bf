package org.spanlife.tests;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The volume that points dominate up to a reference, all objectives being minimised, by slicing. */
public final class Hypervolume {
    private Hypervolume() {}

    /** A reference a tenth of the range beyond the worst of each objective. */
    public static double[] beyond(List<double[]> points) {
        return IntStream.range(0, points.getFirst().length)
                .mapToObj(m -> points.stream().mapToDouble(point -> point[m]).summaryStatistics())
                .mapToDouble(range -> range.getMax() + 0.1 * (range.getMax() - range.getMin()))
                .toArray();
    }

    public static double of(List<double[]> points, double[] reference) {
        int last = reference.length - 1;
        List<double[]> sorted = points.stream()
                .filter(point -> point[last] < reference[last])
                .sorted(Comparator.comparingDouble(point -> point[last]))
                .toList();
        if (last == 0) {
            return sorted.isEmpty() ? 0 : reference[0] - sorted.getFirst()[0];
        }
        double volume = 0;
        for (int i = 0; i < sorted.size(); i++) {
            double next = i + 1 < sorted.size() ? sorted.get(i + 1)[last] : reference[last];
            volume += (next - sorted.get(i)[last]) * of(sorted.subList(0, i + 1), Arrays.copyOf(reference, last));
        }
        return volume;
    }
}
