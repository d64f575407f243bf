package org.spanlife.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.PerformanceCurve;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.planning.timeline.Action;
import org.spanlife.planning.timeline.Change;
import org.spanlife.planning.timeline.Job;
import org.spanlife.planning.timeline.Track;
import org.spanlife.planning.timeline.WeakestLink;

class TrackTest {
    private static PerformanceCurve curve(double onset, double rate, double exponent) {
        return new PerformanceCurve() {
            @Override
            public double at(double age) {
                return 6 - rate * Math.pow(Math.max(0, age - onset), exponent);
            }

            @Override
            public double onset() {
                return onset;
            }
        };
    }

    private static Action action(Change change) {
        return new Action("", new Activity("", Activity.Phase.PREVENTIVE, 0, 0, List.of()), List.of(change));
    }

    private static Track track(PerformanceCurve curve, Change essential, Job... planned) {
        return new Track(
                curve,
                50,
                List.of(planned),
                Optional.ofNullable(essential).map(change -> new Track.Trigger(4, action(change))));
    }

    private static double[] years(Track track) {
        return track.jobs().stream().mapToDouble(Job::year).toArray();
    }

    @Test
    void essentialWorkFallsWhereTheCurveMeetsTheTarget() {
        PerformanceCurve parabola = curve(10, 0.02, 2);
        assertArrayEquals(new double[] {20, 30, 40}, years(track(parabola, new Change.Reset(false))), 1e-7);
        assertArrayEquals(new double[] {20, 40}, years(track(parabola, new Change.Reset(true))), 1e-7);
        assertArrayEquals(new double[] {30, 39, 48}, years(track(curve(10, 0.1, 1), new Change.Gain(0.9))), 1e-7);
    }

    @Test
    void overlappingHoldsDoNotAddUp() {
        Action hold = action(new Change.Hold(5));
        assertEquals(
                43,
                track(curve(10, 0.01, 1), null, new Job(20, hold), new Job(22, hold))
                        .ageAt(50),
                1e-12);
    }

    @Test
    void aGainStopsAtTheIndexWhenNew() {
        assertEquals(
                6,
                track(curve(10, 0.1, 1), null, new Job(12, action(new Change.Gain(1))))
                        .indexAt(12),
                1e-12);
    }

    @Test
    void theAverageIsTheIntegralOfTheWeakestLink() {
        Track parabola = track(curve(10, 0.001, 2), null);
        assertEquals(6 - 0.001 * 40 * 40 * 40 / 3 / 50, new WeakestLink(List.of(parabola)).average(), 1e-12);
        // The lines cross in year 20: 0.02·t is the greater loss before, 0.04·(t − 10) after.
        double loss = 0.02 * 20 * 20 / 2 + 0.04 * (40 * 40 - 10 * 10) / 2;
        assertEquals(
                6 - loss / 50,
                new WeakestLink(List.of(track(curve(0, 0.02, 1), null), track(curve(10, 0.04, 1), null))).average(),
                1e-12);
    }

    @Test
    void randomPlansNeverFallBelowTheTrigger() {
        RandomStream random = new RandomStream(7, 0);
        for (int trial = 0; trial < 300; trial++) {
            Job[] jobs = random.doubles(5, 0, 50)
                    .sorted()
                    .mapToObj(year -> new Job(year, action(new Change.Hold(random.nextDouble(0.1, 6)))))
                    .toArray(Job[]::new);
            Track track = track(
                    curve(random.nextDouble(20), random.nextDouble(0.01, 0.5), random.nextDouble(0.5, 2)),
                    new Change.Reset(random.nextBoolean()),
                    jobs);
            assertTrue(
                    random.doubles(50, 0, 50).map(track::indexAt).allMatch(index -> index >= track.least() - 1e-9)
                            && track.least() > 4 - 1e-6,
                    "trial " + trial);
        }
    }
}
