package org.spanlife.planning.internal.maintenance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.optimization.Candidate;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.Pareto;
import org.spanlife.core.optimization.Score;
import org.spanlife.core.optimization.SearchOutcome;
import org.spanlife.core.optimization.SearchProblem;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Execution;
import org.spanlife.planning.internal.Appraisal;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Part;

/** Finds the front: the optimizer's search, then a local search from what it found. */
final class FrontSearch {
    /** The most choices appraised for all parts' menus together. Beyond it they are sampled evenly. */
    private static final int MOST_CHOICES = 30_000;
    /** So many times the size of the front are followed exactly after screening. */
    private static final int SHORTLIST = 25;

    private final LifeCycle cycle;
    private final PlanSpace space;
    private final Limits limits;
    private final Planner planner;
    private final CacheKey key;
    private final Function<double[], Appraisal> appraiser;
    private long evaluations;

    /** @param key of the study and its model, but for the prices of interventions */
    FrontSearch(LifeCycle cycle, PlanSpace space, Limits limits, Planner planner, CacheKey key) {
        this.key = key;
        this.cycle = cycle;
        this.space = space;
        this.limits = limits;
        this.planner = planner;
        appraiser = appraiser(cycle, true);
    }

    private Function<double[], Appraisal> appraiser(LifeCycle scope, boolean averaged) {
        return planner.onBehalfOf(scope, averaged).compose(point -> space.decode(point, scope.parts()));
    }

    long evaluations() {
        return evaluations;
    }

    /**
     * The front, numbered from the cheapest plan.
     *
     * @param known plans that start the search, from the baseline, and join the front if nothing beats them
     */
    List<Appraisal> run(Optimizer optimizer, int size, List<Appraisal> known, Execution execution) {
        List<double[]> starts = known.stream()
                .map(each -> space.nearest(each.life().plan(), cycle.parts()))
                .toList();
        Screen screen = new Screen(
                IntStream.range(0, cycle.parts().size())
                        .mapToObj(part -> appraiser(cycle.alone(part), false))
                        .toList(),
                known.getFirst(),
                limits);
        List<List<double[]>> choices = prepare(screen, execution);
        // What the failure of a group costs is in none of its members alone.
        Function<double[], Score> score =
                cycle.system().isPriced() && cycle.system().hasGroups()
                        ? appraiser.andThen(limits::score)
                        : point -> screen.score(space.canonical(point));
        SearchOutcome outcome = optimizer.search(
                new SearchProblem(space.decisions(cycle.parts()), 3, score, starts, space::canonical), execution);
        evaluations = outcome.evaluations();
        List<double[]> found = Stream.concat(outcome.front().stream().map(Candidate::decisions), starts.stream())
                .map(space::canonical)
                .toList();
        List<double[]> points = Stream.concat(
                        found.stream(), polish(found, choices, SHORTLIST * size, screen, execution).stream())
                .toList();
        List<Candidate> scored =
                execution.map(points.size(), i -> new Candidate(points.get(i), exactScore(points.get(i), screen)));
        List<Candidate> kept = Thinning.spread(
                Pareto.front(scored, Candidate::score), each -> each.score().objectives(), size);
        List<Appraisal> settled = execution.map(
                kept.size(),
                i -> planner.settle("", space.decode(kept.get(i).decisions(), cycle.parts()), execution.inner()));
        List<Appraisal> front = new ArrayList<>();
        Pareto.front(Stream.concat(settled.stream(), known.stream()).toList(), limits::score).stream()
                .sorted(Comparator.comparingDouble(Appraisal::cost).thenComparingDouble(Appraisal::impact))
                .forEachOrdered(plan -> front.add(plan.named("Plan " + (front.size() + 1))));
        return front;
    }

    /** Returns the choices for each part. Those of a part whose own prices have not changed come from the cache. */
    private List<List<double[]>> prepare(Screen screen, Execution execution) {
        List<List<double[]>> choices = new ArrayList<>();
        for (int p = 0; p < cycle.parts().size(); p++) {
            Part part = cycle.parts().get(p);
            execution.report(
                    "Appraising the work on " + part.name(),
                    (double) p / cycle.parts().size());
            choices.add(space.choices(part, MOST_CHOICES / cycle.parts().size()));
            double[] prices = Stream.concat(part.preventive().stream(), part.essential().stream())
                    .mapToDouble(action -> action.activity().cost())
                    .toArray();
            screen.part(p).prepare(choices.getLast(), key.with("menu " + p).with(prices), execution);
        }
        return choices;
    }

    /** Neither the losses by failure nor the breaches of limits are sums over the parts. */
    private Score exactScore(double[] point, Screen screen) {
        Score screened = screen.score(point);
        if (cycle.system().isPriced() || !screened.isFeasible()) {
            return limits.score(appraiser.apply(point));
        }
        double[] objectives = screened.objectives().clone();
        objectives[0] = -screen.exactIndex(point);
        return new Score(objectives, 0);
    }

    private List<double[]> polish(
            List<double[]> found, List<List<double[]>> usual, int most, Screen screen, Execution execution) {
        List<Menu> menus = new ArrayList<>();
        for (int p = 0; p < cycle.parts().size(); p++) {
            execution.report("Polishing the front", 0);
            List<double[]> choices = PlanSpace.withChoicesOf(found, p, usual.get(p));
            menus.add(screen.part(p).menu(choices, execution));
            evaluations += choices.size();
            if (menus.getLast().dishes().isEmpty()) {
                return List.of();
            }
        }
        List<double[]> polished = new FrontPolish(menus, screen::allows).improve(found, most, execution);
        evaluations += polished.size();
        return polished;
    }
}
