package org.spanlife.optimize.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.spanlife.core.optimization.Decision;

/** Deb's bounded simulated binary crossover and polynomial mutation, with uniform ones for unordered choices. */
final class Variation {
    private static final double CROSSOVER_INDEX = 15;
    private static final double MUTATION_INDEX = 20;

    private final List<Decision> decisions;
    private final RandomGenerator random;

    Variation(List<Decision> decisions, RandomGenerator random) {
        this.decisions = decisions;
        this.random = random;
    }

    double[] anywhere() {
        return decisions.stream()
                .mapToDouble(decision -> decision.at(random.nextDouble()))
                .toArray();
    }

    /** Turns two parents into two children, in place. */
    void cross(double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            Decision decision = decisions.get(i);
            if (random.nextBoolean()
                    || Math.abs(first[i] - second[i]) < 1e-12 * (decision.upper() - decision.lower())
                    || first[i] == second[i]) {
                continue;
            }
            double low = Math.min(first[i], second[i]);
            double high = Math.max(first[i], second[i]);
            if (decision.kind() != Decision.Kind.CHOICE) {
                double chance = random.nextDouble();
                double middle = (low + high) / 2;
                double half = (high - low) / 2;
                low = decision.snap(middle - half * spread(1 + (low - decision.lower()) / half, chance));
                high = decision.snap(middle + half * spread(1 + (decision.upper() - high) / half, chance));
            }
            boolean swap = random.nextBoolean();
            first[i] = swap ? high : low;
            second[i] = swap ? low : high;
        }
    }

    private static double spread(double room, double chance) {
        double scaled = chance * (2 - Math.pow(room, -(CROSSOVER_INDEX + 1)));
        return Math.pow(scaled <= 1 ? scaled : 1 / (2 - scaled), 1 / (CROSSOVER_INDEX + 1));
    }

    /** Changes one decision on average, in place. */
    void mutate(double[] point) {
        for (int i = 0; i < point.length; i++) {
            if (random.nextDouble() * point.length < 1) {
                point[i] = mutate(decisions.get(i), point[i]);
            }
        }
    }

    private double mutate(Decision decision, double value) {
        double range = decision.upper() - decision.lower();
        if (decision.kind() == Decision.Kind.CHOICE || range == 0) {
            return decision.at(random.nextDouble());
        }
        double direction = random.nextBoolean() ? 1 : -1;
        double room = (direction > 0 ? decision.upper() - value : value - decision.lower()) / range;
        double chance = random.nextDouble();
        double step = range
                * (1
                        - Math.pow(
                                chance + (1 - chance) * Math.pow(1 - room, MUTATION_INDEX + 1),
                                1 / (MUTATION_INDEX + 1)));
        return decision.snap(value + direction * (decision.kind() == Decision.Kind.INTEGER ? Math.max(1, step) : step));
    }
}
