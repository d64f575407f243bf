package org.spanlife.network.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.function.Vectors;

/**
 * Prices of the limits, from the Lagrangian dual by cutting planes. At any prices, the sum of each bridge's cheapest
 * priced option, less the limits' worth, is a lower bound; so the bound holds however far the search gets.
 */
record Prices(double[] values, double bound) {
    private static final int MOST_CUTS = 400;
    private static final int CUTS_KEPT = 80;
    private static final double TOLERANCE = 1e-4;
    private static final double HIGHEST = 100;

    /** The dual is at most cost + excess·prices, in units of the problem's range. */
    private record Cut(double cost, double[] excess) {
        double at(double[] prices) {
            return cost + Vectors.dot(excess, prices);
        }
    }

    static Prices of(Knapsack problem, Execution execution) {
        double scale = Math.max(problem.range(), Double.MIN_NORMAL);
        List<Cut> cuts = new ArrayList<>();
        double[] best = new double[problem.limits];
        double[] trial = best;
        double bound = Double.NEGATIVE_INFINITY;
        double reach = 0.01;
        for (int i = 0; i < MOST_CUTS && bound <= 1; i++) {
            execution.checkCancelled();
            Cut cut = cut(problem, Vectors.times(trial, scale), scale);
            cuts.add(cut);
            if (cut.at(trial) > bound) {
                bound = cut.at(trial);
                best = trial;
                reach *= 1.5;
            } else {
                reach *= 0.9;
            }
            if (cuts.size() > CUTS_KEPT) {
                double[] centre = best;
                cuts.remove(Collections.max(
                        cuts.subList(0, CUTS_KEPT / 2), Comparator.comparingDouble(each -> each.at(centre))));
            }
            double[] next = peak(cuts, best, reach);
            double promise =
                    cuts.stream().mapToDouble(each -> each.at(next)).min().orElseThrow() - bound;
            if (promise <= TOLERANCE * reach * Math.max(0.01, 1 - bound)) {
                break;
            }
            trial = next;
        }
        return new Prices(Vectors.times(best, scale), bound * scale);
    }

    private static Cut cut(Knapsack problem, double[] prices, double scale) {
        double[] excess = new double[problem.limits];
        Arrays.fill(excess, -1);
        double cost = 0;
        for (int bridge = 0; bridge < problem.bridges; bridge++) {
            int option = problem.cheapest(bridge, prices);
            problem.use(option, 1, excess);
            cost += problem.cost[option];
        }
        return new Cut(cost / scale, excess);
    }

    /** The highest point of the cuts within reach of a centre. The programme is in steps from it, scaled to that reach. */
    private static double[] peak(List<Cut> cuts, double[] centre, double reach) {
        ExpressionsBasedModel model = Programmes.create();
        List<Variable> steps = DoubleStream.of(centre)
                .mapToObj(price -> model.addVariable()
                        .lower(Math.max(-1, -price / reach))
                        .upper(Math.min(1, (HIGHEST - price) / reach)))
                .toList();
        Variable rise = model.addVariable().lower(0).weight(1);
        double level = cuts.stream().mapToDouble(cut -> cut.at(centre)).min().orElseThrow();
        for (Cut cut : cuts) {
            Expression row = model.addExpression()
                    .upper((cut.at(centre) - level) / reach)
                    .set(rise, 1);
            IntStream.range(0, centre.length).forEach(limit -> row.set(steps.get(limit), -cut.excess()[limit]));
        }
        Optimisation.Result found = model.maximise();
        return !found.getState().isFeasible()
                ? centre
                : IntStream.range(0, centre.length)
                        .mapToDouble(limit -> Math.max(0, centre[limit] + reach * found.doubleValue(limit)))
                        .toArray();
    }
}
