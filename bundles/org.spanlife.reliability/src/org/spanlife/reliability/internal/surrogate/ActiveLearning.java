package org.spanlife.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.distribution.JointDistribution;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;
import org.spanlife.reliability.internal.sampling.Mixture;
import org.spanlife.reliability.internal.sampling.Sampling;
import org.spanlife.reliability.internal.sampling.Verdict;

/**
 * Learns a Kriging surrogate where it matters. Each call goes to the candidate that adds most to the probability of
 * being on the wrong side. Candidates are importance samples around the predicted failures, so rare ones cost no more.
 */
final class ActiveLearning {
    private static final int CANDIDATES = 3000;
    private static final int CALLS_PER_FIT = 8;
    private static final int LOBES = 24;
    private static final double[] WIDE_SPREADS = {1, 1.6, 2.5};
    private static final double DESIGN_RADIUS = 5;

    private final Space space;
    private final Effort effort;
    private final long limit;
    private final Execution execution;
    private final RandomStream random;
    private final Estimate.Builder estimate = new Estimate.Builder();
    private final List<double[]> points = new ArrayList<>();
    private final List<Double> margins = new ArrayList<>();
    private List<double[]> centres = List.of();
    private Kriging model;

    /** The predicted failure probability, the probability expected to be misjudged, and the point that would teach most. */
    private record Review(double failing, double doubtful, double[] next) {}

    ActiveLearning(Space space, Effort effort, long limit, Execution execution) {
        this.space = space;
        this.effort = effort;
        this.limit = limit;
        this.execution = execution;
        random = execution.stream(0);
    }

    Estimate run() {
        int n = space.dimension();
        design((int) Math.min(14 + 5L * n, Math.max(3, limit / 2)));
        model = Kriging.fit(points, values());
        double tolerance = 0.6 * effort.targetCov();
        Review review = review();
        int settled = 0;
        while (space.calls() < limit && settled < CALLS_PER_FIT) {
            execution.report("Learning", (double) space.calls() / limit);
            call(review.next());
            model = points.size() % CALLS_PER_FIT == 0
                    ? Kriging.fit(points, values())
                    : model.through(points, values());
            review = review();
            settled = review.failing() > 0 && review.doubtful() < tolerance * review.failing() ? settled + 1 : 0;
            estimate.step(space.calls(), StandardNormal.reliabilityIndex(Math.min(1, review.failing())));
        }
        return conclude(review);
    }

    /** The origin, then points spread over two spheres: the farthest of a few random ones from those before. */
    private void design(int size) {
        call(new double[space.dimension()]);
        while (points.size() < size) {
            double radius =
                    Math.max(DESIGN_RADIUS, Math.sqrt(space.dimension()) + 2) * (points.size() % 3 == 0 ? 0.5 : 1);
            call(Stream.generate(() -> Vectors.times(
                            Vectors.unit(random.gaussians(space.dimension())), radius * random.nextDouble(0.85, 1)))
                    .limit(30)
                    .max(Comparator.comparingDouble(u -> points.stream()
                            .mapToDouble(known -> Vectors.length(Vectors.plus(u, -1, known)))
                            .min()
                            .orElseThrow()))
                    .orElseThrow());
        }
    }

    private void call(double[] u) {
        points.add(u);
        margins.add(space.value(u));
    }

    /** The margins with their outliers tamed by asinh, which keeps every sign. An undefined one counts as failed. */
    private double[] values() {
        double[] sizes = margins.stream()
                .mapToDouble(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        double scale = sizes.length == 0 ? 1 : 3 * sizes[sizes.length / 2];
        return margins.stream()
                .mapToDouble(margin -> Double.isNaN(margin) || margin == 0
                        ? -0.1
                        : FastMath.asinh(Math.clamp(margin / scale, -1e3, 1e3)))
                .toArray();
    }

    private Mixture mixture() {
        List<Mixture.Lobe> lobes = new ArrayList<>();
        double wide = centres.isEmpty() ? 1 : 0.45;
        for (double spread : WIDE_SPREADS) {
            lobes.add(new Mixture.Lobe(new double[space.dimension()], spread, wide / WIDE_SPREADS.length));
        }
        centres.forEach(centre -> lobes.add(new Mixture.Lobe(centre, 1, (1 - wide) / centres.size())));
        return new Mixture(lobes);
    }

    private Review review() {
        Mixture mixture = mixture();
        List<double[]> candidates =
                Stream.generate(() -> mixture.sample(random)).limit(CANDIDATES).toList();
        List<double[]> judged = execution.map(CANDIDATES, i ->
                new double[] {mixture.weight(candidates.get(i)) / CANDIDATES, model.certainty(candidates.get(i))});
        double failing =
                judged.stream().mapToDouble(each -> each[1] <= 0 ? each[0] : 0).sum();
        double[] doubts = judged.stream()
                .mapToDouble(each -> each[0] * StandardNormal.cdf(-Math.abs(each[1])))
                .toArray();
        double doubtful = Arrays.stream(doubts).sum();
        List<double[]> picked = new ArrayList<>();
        double due = random.nextDouble();
        int next = 0;
        for (int i = 0; i < CANDIDATES; i++) {
            due += LOBES * ((judged.get(i)[1] <= 0 ? judged.get(i)[0] : 0) + doubts[i]) / (failing + doubtful);
            for (; due >= 1; due--) {
                picked.add(candidates.get(i));
            }
            next = doubts[i] > doubts[next]
                            || doubts[next] == 0 && Math.abs(judged.get(i)[1]) < Math.abs(judged.get(next)[1])
                    ? i
                    : next;
        }
        centres = picked;
        return new Review(failing, doubtful, candidates.get(next));
    }

    private Estimate conclude(Review review) {
        estimate.say("A Kriging surrogate was learned from " + space.calls()
                + " calls, and sampled in place of the limit state.");
        if (review.failing() == 0 || margins.stream().noneMatch(Space::fails)) {
            return estimate.failure(
                    "No call found a failure, so there is nothing to estimate. Allow more calls, or use the solver auto.",
                    space.calls());
        }
        if (margins.stream().anyMatch(margin -> margin.isNaN())) {
            estimate.warn("The limit state was undefined at some points, which are counted as failures.");
        }
        Marginal[] normals = Stream.generate(() -> Marginals.normal(0, 1))
                .limit(space.dimension())
                .toArray(Marginal[]::new);
        Space surrogate = new Space(new ReliabilityProblem(
                new FailureMode("surrogate", List.of(), model::mean), List.of(), JointDistribution.of(normals)));
        Mixture mixture = mixture();
        Estimate sampled = new Sampling(surrogate, mixture, new Estimate.Builder(), execution.fork(1))
                .run(
                        "Sampling",
                        new Effort(0.55 * effort.targetCov(), effort.samples(), OptionalLong.empty()),
                        2_000_000);
        double doubt = review.doubtful() / review.failing();
        estimate.say(
                "About " + Numbers.percent(doubt)
                        + " of the failure probability lies where the surrogate may be on the wrong side; half of that is included in the error. A region that no call came near is not.");
        return new Verdict(estimate.step(space.calls(), sampled.beta()), effort)
                .on(sampled.pf(), Math.hypot(sampled.cov(), doubt / 2), true, space.calls());
    }
}
