package org.spanlife.hazard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Section;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Execution;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Course;
import org.spanlife.core.timeline.Dates;
import org.spanlife.core.timeline.Event;
import org.spanlife.core.timeline.Exposure;
import org.spanlife.numerics.kernel.Kernels;
import org.spanlife.numerics.random.RandomStream;

/**
 * The expected number of each outcome in each year, for the component as it stands and for every year in which a plan may
 * last have made it new. The same lives are run from each such start, so any plan is read from the table and all plans
 * share random numbers. Years count from today.
 */
public final class Restarts {
    /** The start of a component that no plan has restored yet. */
    public static final int AS_IT_STANDS = -1;

    private static final int BLOCK = 250;
    private static final int SELDOM = 30;

    private final Dates dates;
    private final int years;
    private final List<String> outcomes;
    /** 0 if nothing is simulated. */
    private final int lives;
    /** By start, outcome and year. */
    private final double[] expected;
    /** By outcome and year, how often something was counted for the component as it stands. */
    private final double[] seen;
    /** The outcomes that do not rest on the simulation alone. */
    private final BitSet integrated = new BitSet();

    /** One simulated life, whose random events are fixed. */
    public interface Simulated {
        Simulated UNEVENTFUL = (_, _) -> {};

        /** Lives through the years after {@code start} from a new state, or through all {@link #AS_IT_STANDS}. */
        void live(int start, Tally tally);
    }

    /** Takes outcomes by their number and year. {@code times} is 1, or −1 to correct a known rate. */
    public interface Tally {
        void count(int outcome, int year, int times);
    }

    /** An expected number that is known without simulation. */
    public interface Rate {
        double in(int start, int year);
    }

    /** A job that follows from the outcomes, each counted with its share. */
    public record Consequence(Activity activity, double... shares) {}

    private Restarts(Dates dates, List<String> outcomes, int lives) {
        this.dates = dates;
        this.outcomes = outcomes;
        this.lives = lives;
        years = dates.remaining();
        expected = new double[cell(years, 0, 0)];
        seen = new double[cell(0, 0, 0)];
    }

    /** A table in which nothing happens until rates are {@link #add added}. */
    public static Restarts empty(Dates dates, List<String> outcomes) {
        return new Restarts(dates, outcomes, 0);
    }

    /** @param key of all that the lives depend on */
    public static Restarts simulated(
            Dates dates,
            List<String> outcomes,
            int lives,
            Function<RandomStream, Simulated> maker,
            CacheKey key,
            Execution execution) {
        Restarts restarts = new Restarts(dates, outcomes, lives);
        double[][] counts = execution.kept(key, own -> {
            double[][] sums = {new double[restarts.expected.length], new double[restarts.seen.length]};
            int blocks = Math.ceilDiv(lives, BLOCK);
            own.map(blocks, block -> {
                own.report("Simulating lives", (double) block / blocks);
                restarts.simulate(Math.min(BLOCK, lives - block * BLOCK), maker, own.stream(block), sums);
                return block;
            });
            return sums;
        });
        Kernels.affine(counts[0], 1.0 / lives, 0, restarts.expected, restarts.expected.length);
        System.arraycopy(counts[1], 0, restarts.seen, 0, restarts.seen.length);
        return restarts;
    }

    /** The counts are whole numbers, so the order in which they are added does not matter. */
    private void simulate(int count, Function<RandomStream, Simulated> maker, RandomStream random, double[][] sums) {
        double[] counts = new double[expected.length];
        double[] sizes = new double[seen.length];
        Tally[] tallies = new Tally[years + 1];
        tallies[0] = (outcome, year, times) -> {
            counts[cell(AS_IT_STANDS, outcome, year)] += times;
            sizes[cell(AS_IT_STANDS, outcome, year)]++;
        };
        IntStream.range(0, years)
                .forEach(start ->
                        tallies[start + 1] = (outcome, year, times) -> counts[cell(start, outcome, year)] += times);
        for (int life = 0; life < count; life++) {
            live(maker.apply(random), tallies);
        }
        synchronized (sums) {
            Kernels.add(sums[0], counts, sums[0], counts.length);
            Kernels.add(sums[1], sizes, sums[1], sizes.length);
        }
    }

    private void live(Simulated simulated, Tally[] tallies) {
        for (int start = AS_IT_STANDS; start < years && simulated != Simulated.UNEVENTFUL; start++) {
            simulated.live(start, tallies[start + 1]);
        }
    }

    /** Adds a known rate to what was simulated of an outcome. */
    public void add(int outcome, Rate rate) {
        integrated.set(outcome);
        for (int start = AS_IT_STANDS; start < years; start++) {
            for (int year = Math.max(0, start) + 1; year <= years; year++) {
                int cell = cell(start, outcome, year);
                expected[cell] = Math.max(0, expected[cell] + rate.in(start, year));
            }
        }
    }

    /** The expected number of an outcome from today to the end, with no maintenance. */
    public double inLife(int outcome) {
        return DoubleStream.of(standing(expected, outcome)).sum();
    }

    private double[] standing(double[] cells, int outcome) {
        return Arrays.copyOfRange(cells, cell(AS_IT_STANDS, outcome, 1), cell(AS_IT_STANDS, outcome, years) + 1);
    }

    private int cell(int start, int outcome, int year) {
        return ((start - AS_IT_STANDS) * outcomes.size() + outcome) * (years + 1) + year;
    }

    /** The exposure of a component whose state starts afresh when it is restored. A year's jobs come at its end. */
    public Exposure exposure(List<Consequence> consequences, String component, Section explanation) {
        // By start and year, made when first wanted. Threads that meet at one make the same.
        AtomicReferenceArray<Event[]> known = new AtomicReferenceArray<>((years + 1) * (years + 1));
        return new Exposure() {
            @Override
            public void expect(Course course, Consumer<Event> events) {
                for (int year = 1; year <= years; year++) {
                    double restored = course.lastRestoredAt(dates.today() + year - 0.5);
                    int start = restored > 0 && restored >= dates.today()
                            ? Math.clamp(Math.round(restored - dates.today()), 0, year - 1)
                            : AS_IT_STANDS;
                    int place = (start - AS_IT_STANDS) * (years + 1) + year;
                    if (known.get(place) == null) {
                        known.set(place, eventsOf(consequences, component, start, year));
                    }
                    for (Event event : known.get(place)) {
                        events.accept(event);
                    }
                }
            }

            @Override
            public List<Section> explanation() {
                return List.of(explanation);
            }
        };
    }

    private Event[] eventsOf(List<Consequence> consequences, String component, int start, int year) {
        List<Event> events = new ArrayList<>();
        for (Consequence consequence : consequences) {
            double weight = 0;
            for (int outcome = 0; outcome < consequence.shares().length; outcome++) {
                weight += consequence.shares()[outcome] * expected[cell(start, outcome, year)];
            }
            if (weight > 0) {
                events.add(new Event(dates.today() + year, consequence.activity(), component, weight));
            }
        }
        return events.toArray(new Event[0]);
    }

    /** The outcomes by year with no maintenance, after some blocks of the hazard's own. An outcome seen too seldom is warned of. */
    public Section section(String title, String key, String component, List<Block> own, Execution execution) {
        double[][] rates = new double[outcomes.size()][];
        double[][] errors = new double[outcomes.size()][];
        List<String> seldom = new ArrayList<>();
        for (int outcome = 0; outcome < rates.length; outcome++) {
            int least = integrated.get(outcome) ? 0 : 1;
            rates[outcome] = standing(expected, outcome);
            errors[outcome] = DoubleStream.of(standing(seen, outcome))
                    .map(times -> lives == 0 ? 0 : Math.sqrt(Math.max(times, least)) / lives)
                    .toArray();
            long times = Math.round(lives * inLife(outcome));
            if (!integrated.get(outcome) && times < SELDOM) {
                seldom.add("'" + outcomes.get(outcome) + "' occurred " + times + " times");
            }
        }
        if (!seldom.isEmpty()) {
            execution.warn(title + ", " + component + ": in " + Numbers.format(lives) + " lives "
                    + String.join(", ", seldom) + ", so the expected cost of that is rough.");
        }
        return new Outlook(dates, outcomes, rates, errors).section(title, key, component, own);
    }
}
