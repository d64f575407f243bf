package org.spanlife.planning.timeline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.spanlife.core.result.Series;

/** The reliability index of a bridge: at each moment, the least of its tracks. */
public record WeakestLink(List<Track> tracks) {
    /** The two-point Gauss rule samples this far from the middle of a step, as a share of it. */
    private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

    public double least() {
        double least = Double.POSITIVE_INFINITY;
        for (Track track : tracks) {
            least = Math.min(least, track.least());
        }
        return least;
    }

    public double at(double year) {
        double least = Double.POSITIVE_INFINITY;
        for (Track track : tracks) {
            least = Math.min(least, track.indexAt(year));
        }
        return least;
    }

    /** The mean over the life, integrated between breaks: exactly for one straight track, else in steps of at most a year. */
    public double average() {
        double[] breaks = breaks();
        double sum = 0;
        for (int i = 1; i < breaks.length; i++) {
            int steps = steps(breaks[i] - breaks[i - 1]);
            double step = (breaks[i] - breaks[i - 1]) / steps;
            for (int k = 0; k < steps && step > 0; k++) {
                double middle = breaks[i - 1] + (k + 0.5) * step;
                sum += step * (at(middle - GAUSS_OFFSET * step) + at(middle + GAUSS_OFFSET * step)) / 2;
            }
        }
        return sum / breaks[breaks.length - 1];
    }

    /** The index as a line with its jumps. */
    public Series line(String name) {
        double[] breaks = Arrays.stream(breaks()).distinct().toArray();
        DoubleStream.Builder years = DoubleStream.builder();
        DoubleStream.Builder indices = DoubleStream.builder();
        double previous = Double.NaN;
        for (int i = 1; i < breaks.length; i++) {
            int steps = steps(breaks[i] - breaks[i - 1]);
            for (int k = at(breaks[i - 1]) - previous < Track.TOLERANCE ? 1 : 0; k <= steps; k++) {
                double year = k == steps ? breaks[i] : breaks[i - 1] + (breaks[i] - breaks[i - 1]) * k / steps;
                previous = at(k == steps ? Math.nextDown(year) : year);
                years.add(year);
                indices.add(previous);
            }
        }
        return Series.line(name, years.build().toArray(), indices.build().toArray());
    }

    private int steps(double years) {
        return tracks.size() == 1 && tracks.getFirst().isStraight() ? 1 : Math.max(1, (int) Math.ceil(years));
    }

    private double[] breaks() {
        double[] all = {tracks.getFirst().horizon()};
        for (Track track : tracks) {
            double[] own = track.breaks();
            all = Arrays.copyOf(all, all.length + own.length);
            System.arraycopy(own, 0, all, all.length - own.length, own.length);
        }
        Arrays.sort(all);
        return all;
    }
}
