package org.spanlife.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;

/**
 * Subset simulation in two stages. A pilot run chooses the levels and the proposals. Independent runs through those
 * fixed levels are then unbiased, and their scatter is the error; the usual formula misses the correlation between levels.
 */
final class SubsetSimulation {
    private static final int MOST_LEVELS = 30;
    private static final int FIRST_RUNS = 32;
    /** A run this many times the mean shows a heavy tail: some failure region is reached only now and then. */
    private static final double OUTLIER = 4;

    private final Space space;
    private final int chains;
    private final Execution execution;
    private final List<Particles.Level> levels = new ArrayList<>();
    private final List<Double> spreads = new ArrayList<>();
    private final List<double[]> failures = new ArrayList<>();
    private final List<double[]> runs = new ArrayList<>();
    private final Estimate.Builder estimate = new Estimate.Builder();
    private double reached = 1;

    /** Runs the pilot. */
    SubsetSimulation(Space space, long samplesPerLevel, long callLimit, Execution execution) {
        this.space = space;
        this.execution = execution;
        chains = Math.clamp(samplesPerLevel / Particles.CHAIN, 10, Math.max(10, 1_000_000 / space.dimension()));
        Particles particles = new Particles(space, chains, execution.stream(0));
        double spread = 0.6;
        while (levels.size() < MOST_LEVELS && space.calls() < callLimit) {
            execution.checkCancelled();
            Particles.Level level = particles.nextLevel();
            int[] inside = particles.within(level);
            reached *= (double) inside.length / (chains * Particles.CHAIN);
            if (level.equals(Particles.Level.FAILURE)) {
                Arrays.stream(inside).mapToObj(particles::point).forEach(failures::add);
                return;
            }
            spread = particles.advance(inside, level, spread, true);
            levels.add(level);
            spreads.add(spread);
        }
    }

    /** The failures that the pilot ended with; none if it never got there. */
    List<double[]> failures() {
        return failures;
    }

    /** The pilot's rough estimate. */
    double rough() {
        return reached;
    }

    /** Adds runs to those of earlier calls. */
    Estimate run(Effort effort, long defaultCalls) {
        if (failures.isEmpty()) {
            return estimate.copy()
                    .warn("Subset simulation found no failure down to a probability of about " + Numbers.format(reached)
                            + ".")
                    .probability(0, Double.NaN, space.calls(), false);
        }
        long perRun = (long) chains * (Particles.CHAIN + levels.size() * (Particles.CHAIN - 1));
        long limit = effort.maxCalls().orElse(defaultCalls);
        while (runs.isEmpty()
                || effort.samples().isEmpty() && !(cov() <= effort.targetCov()) && space.calls() + perRun <= limit) {
            execution.report(
                    "Subset simulation", runs.isEmpty() ? 0 : Math.min(1, Math.pow(effort.targetCov() / cov(), 2)));
            int done = runs.size();
            runs.addAll(execution.map(
                    Math.clamp((limit - space.calls()) / perRun, 2, done == 0 ? FIRST_RUNS : Math.max(2, done / 3)),
                    i -> once(execution.stream(1L + done + i))));
            estimate.step(space.calls(), StandardNormal.reliabilityIndex(mean(0)));
        }
        Estimate.Builder outcome = estimate.copy()
                .say("Subset simulation made " + runs.size() + " independent runs of " + (levels.size() + 1)
                        + " levels with " + Numbers.format(chains * Particles.CHAIN) + " samples each.");
        if (runs.size() < FIRST_RUNS || runs.stream().anyMatch(run -> run[0] > OUTLIER * mean(0))) {
            outcome.warn(
                    "The runs are few or differ widely, so the real error may be larger than stated. Check it with the solver auto.");
        }
        return new Verdict(outcome, effort).undefined(mean(1)).on(mean(0), cov(), true, space.calls());
    }

    /** The probability of failure, and of an undefined margin. */
    private double[] once(RandomStream random) {
        Particles particles = new Particles(space, chains, random);
        double size = chains * Particles.CHAIN;
        double probability = 1;
        for (int k = 0; k < levels.size(); k++) {
            int[] inside = particles.within(levels.get(k));
            if (inside.length == 0) {
                return new double[2];
            }
            probability *= inside.length / size;
            particles.advance(inside, levels.get(k), spreads.get(k), false);
        }
        return new double[] {
            probability * particles.within(Particles.Level.FAILURE).length / size,
            probability * particles.undefinedShare()
        };
    }

    private double mean(int column) {
        return runs.stream().mapToDouble(run -> run[column]).average().orElseThrow();
    }

    private double cov() {
        return Math.sqrt(StatUtils.variance(
                                runs.stream().mapToDouble(run -> run[0]).toArray())
                        / runs.size())
                / mean(0);
    }
}
