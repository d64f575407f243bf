package org.spanlife.reliability.internal.sampling;

import java.util.List;
import java.util.Optional;
import org.spanlife.core.reliability.DesignPoint;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.reliability.internal.Effort;
import org.spanlife.reliability.internal.Space;
import org.spanlife.reliability.internal.design.DesignPoints;
import org.spanlife.reliability.internal.design.FormSolver;

/**
 * The course of the automatic solver. Plain Monte Carlo is taken where it is affordable, since it assumes nothing. A
 * rarer failure is estimated by importance sampling and by a second method that can go wrong in other ways.
 */
final class CrossCheck {
    private static final long PILOT = 100_000;
    /** Budgets in values drawn: what is spent without a second thought, and what is spent to settle a doubt. */
    private static final double CHEAP = 2e7;

    private static final double AFFORDABLE = 1e8;
    private static final double LAST_RESORT = 3e9;
    private static final int PROBES = 4096;
    private static final double AGREEMENT = 3;
    /** The sphere stays a little inside the nearest design point, so that failures found near it can lead to a nearer one. */
    private static final double SPHERE_SHARE = 0.97;

    private final Space space;
    private final double target;
    private final long limit;
    private final Execution execution;
    private final Estimate.Builder estimate = new Estimate.Builder();
    private int stage;

    CrossCheck(Space space, Effort effort, Execution execution) {
        this.space = space;
        this.execution = execution;
        target = effort.targetCov();
        limit = effort.maxCalls().orElse(effort.samples().orElse(Long.MAX_VALUE / 2));
    }

    Estimate run() {
        Sampling plain = MonteCarloSolver.start(space, next());
        Estimate crude = plain.run(MonteCarloSolver.NAME, upTo(target, Math.min(PILOT, limit / 10)), 0);
        if (!crude.converged() && crude.pf() > 0 && (crude.pf() > 0.01 || costs(crude.pf(), CHEAP))) {
            crude = plain.run(
                    MonteCarloSolver.NAME, upTo(target, crude.pf() > 0.01 ? calls(LAST_RESORT) : 2 * calls(CHEAP)), 0);
        }
        note(crude);
        SubsetSimulation subset = crude.converged()
                ? null
                : new SubsetSimulation(space, Math.min(SubsetSolver.SAMPLES_PER_LEVEL, limit / 500), limit, next());
        DesignPoints search = new DesignPoints(
                space,
                space.calls() + Math.min(subset == null ? PILOT : FormSolver.SEARCH_CALLS, (limit - space.calls()) / 3),
                subset == null ? 64 : PROBES,
                next());
        Estimate answer = subset == null ? crude : rare(subset, search);
        answer.warnings().forEach(estimate::warn);
        return estimate.designPoints(search.points())
                .step(space.calls(), answer.beta())
                .probability(answer.pf(), answer.cov(), space.calls(), answer.converged());
    }

    private Estimate rare(SubsetSimulation subset, DesignPoints search) {
        search.follow(subset.failures(), 20);
        List<DesignPoint> points = search.points();
        boolean guided = !points.isEmpty() && points.getFirst().beta() > 0;
        estimate.say(
                guided
                        ? "The search found " + points.size()
                                + (points.size() == 1 ? " design point" : " design points") + ", the nearest at "
                                + Numbers.format(points.getFirst().beta()) + "."
                        : "No design point could guide the sampling.");
        Mixture mixture = guided ? Mixture.around(points) : null;
        Estimate shifted = guided
                ? note(new Sampling(space, mixture, new Estimate.Builder(), next())
                        .run(ImportanceSolver.NAME, upTo(0.6 * target, Math.min(calls(AFFORDABLE / 4), limit / 3)), 0))
                : null;
        double rough = Math.max(guided ? shifted.pf() : 0, subset.failures().isEmpty() ? 0 : subset.rough());
        Optional<Estimate> counted = count(search, rough, AFFORDABLE);
        if (counted.isPresent()) {
            return settle(counted.get(), shifted);
        }
        Estimate levelled = note(subset.run(upTo(target, SubsetSolver.MOST_CALLS), 0));
        if (guided && shifted.converged() && levelled.converged() && agree(shifted, levelled)) {
            return average(shifted, levelled);
        }
        // Both methods err low when they miss a region, so the higher one is the better guess.
        Estimate higher = guided && shifted.pf() > levelled.pf() && shifted.converged() || guided && levelled.pf() == 0
                ? shifted
                : levelled;
        counted = count(search, higher.pf(), LAST_RESORT);
        if (counted.isPresent() || higher.pf() == 0) {
            return counted.orElse(higher);
        }
        Estimate repeat = note(
                higher == shifted
                        ? new Sampling(space, mixture, new Estimate.Builder(), next())
                                .run(ImportanceSolver.NAME, upTo(0.3 * target, calls(AFFORDABLE)), 0)
                        : new SubsetSimulation(
                                        space, Math.min(4 * SubsetSolver.SAMPLES_PER_LEVEL, limit / 500), limit, next())
                                .run(upTo(0.7 * target, SubsetSolver.MOST_CALLS), 0));
        estimate.warn("No second method confirmed this estimate; it was only repeated by the same one.");
        return higher.converged() && repeat.converged() && agree(higher, repeat)
                ? average(higher, repeat)
                : new Estimate.Builder()
                        .warn(
                                "The estimates disagree or did not reach the target, and the highest is given. Allow more calls.")
                        .probability(Math.max(higher.pf(), repeat.pf() > 0 ? repeat.pf() : 0), higher.cov(), 0, false);
    }

    /** An estimate by plain counting, outside the sphere of the nearest design point if there is one, unless it would cost more than the budget. */
    private Optional<Estimate> count(DesignPoints search, double rough, double budget) {
        for (int attempt = 0; attempt < 3; attempt++) {
            double radius = SPHERE_SHARE * nearest(search);
            OutsideSphere sphere = radius > 0 ? new OutsideSphere(space.dimension(), radius) : null;
            boolean helps = sphere != null && sphere.probability() < 0.25;
            if (!costs(rough / (helps ? sphere.probability() : 1), budget)) {
                break;
            }
            Sampling sampling = helps
                    ? new Sampling(space, sphere, new Estimate.Builder(), next())
                    : MonteCarloSolver.start(space, next());
            Estimate outcome = note(sampling.run(
                    MonteCarloSolver.NAME + (helps ? " beyond the distance " + Numbers.format(radius) : ""),
                    upTo(target, 3 * calls(budget)),
                    0));
            search.follow(sampling.someFailures(), 20);
            if (!helps || nearest(search) >= radius) {
                return Optional.of(outcome).filter(Estimate::converged);
            }
            estimate.say("That led to a nearer design point, so it is done again.");
        }
        return Optional.empty();
    }

    private static double nearest(DesignPoints search) {
        return search.points().stream()
                .mapToDouble(DesignPoint::beta)
                .findFirst()
                .orElse(0);
    }

    /** Counting cannot miss a region, so it stands wherever importance sampling differs. */
    private Estimate settle(Estimate counted, Estimate shifted) {
        if (shifted != null && shifted.converged() && agree(counted, shifted)) {
            return average(counted, shifted);
        }
        estimate.say("The count is given, since it does not depend on the shape of the failure regions.");
        return counted;
    }

    private static boolean agree(Estimate first, Estimate second) {
        return Math.abs(first.pf() - second.pf())
                <= AGREEMENT * Math.hypot(first.pf() * first.cov(), second.pf() * second.cov());
    }

    /** With equal weights, so that a method which understates its error gains no say by it. A gap between the two widens the error. */
    private Estimate average(Estimate first, Estimate second) {
        estimate.say("The two agree within their errors, and their mean is given.");
        Estimate.Builder mean = new Estimate.Builder();
        first.warnings().forEach(mean::warn);
        double sum = first.pf() + second.pf();
        double error = Math.hypot(first.pf() * first.cov(), second.pf() * second.cov()) / sum;
        return mean.probability(
                sum / 2, Math.max(error, Math.min(target, Math.abs(first.pf() - second.pf()) / sum)), 0, true);
    }

    private Estimate note(Estimate part) {
        estimate.say(
                part.account().isEmpty()
                        ? part.warnings().getFirst()
                        : part.account().getLast().replaceFirst("\\.$", "")
                                + (part.pf() > 0
                                        ? ": Pf = " + Numbers.format(part.pf()) + " ± " + Numbers.percent(part.cov())
                                                + "."
                                        : "."));
        part.history().forEach(step -> estimate.step(step.calls(), step.beta()));
        return part;
    }

    /** Whether counting an event of this probability to the target fits a budget, and the calls left. */
    private boolean costs(double probability, double budget) {
        return 1 / (probability * target * target) <= Math.min(calls(budget), (limit - space.calls()) / 2.0);
    }

    private long calls(double budget) {
        return (long) (budget / (space.dimension() + 2));
    }

    private Effort upTo(double cov, long more) {
        return Effort.toTarget(cov, Math.min(limit, space.calls() + more));
    }

    private Execution next() {
        return execution.fork(stage++);
    }
}
