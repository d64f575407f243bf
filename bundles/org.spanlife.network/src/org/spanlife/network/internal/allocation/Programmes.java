package org.spanlife.network.internal.allocation;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Linear and integer programmes on ojAlgo. */
final class Programmes {
    private static final int MOST_NODES = 3000;

    static {
        // Otherwise ojAlgo prints a note on unknown hardware to stdout, where the JSON goes.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** A choice, and whether the search for it was complete. */
    record Found(int[] choice, boolean complete) {}

    private Programmes() {}

    static ExpressionsBasedModel create() {
        return new ExpressionsBasedModel();
    }

    /** The cheapest choice among some options of each bridge, by branch and bound on one thread. */
    static Optional<Found> cheapest(Knapsack problem, List<int[]> candidates) {
        ExpressionsBasedModel model = create();
        model.options.iterations_abort = MOST_NODES;
        model.options.integer(
                IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(10, 12)));
        double[] used = new double[problem.limits];
        candidates.stream().filter(options -> options.length == 1).forEach(options -> problem.use(options[0], 1, used));
        List<Expression> limits = DoubleStream.of(used)
                .mapToObj(taken -> model.addExpression().upper(1 - taken))
                .toList();
        double scale = Math.max(problem.range(), Double.MIN_NORMAL) / problem.bridges;
        for (int[] options : candidates) {
            if (options.length > 1) {
                Expression one = model.addExpression().level(1);
                for (int option : options) {
                    Variable taken = model.addVariable().binary().weight(problem.cost[option] / scale);
                    one.set(taken, 1);
                    limits.get(problem.year[option]).set(taken, problem.spend[option]);
                    limits.getLast().set(taken, problem.carbon[option]);
                }
            }
        }
        Optimisation.Result result = model.minimise();
        int[] choice = new int[problem.bridges];
        int variable = 0;
        for (int bridge = 0; bridge < choice.length && result.getState().isFeasible(); bridge++) {
            for (int option : candidates.get(bridge)) {
                if (candidates.get(bridge).length == 1 || result.doubleValue(variable++) > 0.5) {
                    choice[bridge] = option;
                }
            }
        }
        return Optional.of(new Found(choice, result.getState().isOptimal()))
                .filter(_ -> result.getState().isFeasible());
    }
}
