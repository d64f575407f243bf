package org.spanlife.planning.internal.maintenance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.run.Execution;
import org.spanlife.core.timeline.Activity.Phase;
import org.spanlife.core.timeline.PerformanceCurve;
import org.spanlife.core.timeline.Valuation.Measure;
import org.spanlife.numerics.distribution.JointDistribution;
import org.spanlife.planning.timeline.Life;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Track;

/** Lives in which deterioration is faster or slower than expected. Every plan meets the same lives. */
final class SimulatedLives {
    private final LifeCycle cycle;
    private final int count;
    private final List<String> names;
    private final double[][] values;

    /** The cost of operation and the number of essential jobs when these follow the real decline. */
    record Spread(double meanCost, double costError, double lowCost, double highCost, double essentialJobs) {}

    SimulatedLives(LifeCycle cycle, VariableSet variables, int count, Execution execution) {
        this.cycle = cycle;
        this.count = count;
        names = cycle.parts().stream()
                .flatMap(part -> part.ageing().stream())
                .flatMap(ageing -> ageing.variables().stream())
                .distinct()
                .toList();
        JointDistribution joint = variables.joint(names);
        values = joint.newBlock(count);
        joint.sample(execution.stream(0), values, count);
    }

    int count() {
        return count;
    }

    /** Whether the lives differ at all. */
    boolean vary() {
        return Arrays.stream(values).anyMatch(column -> column[0] != column[1]);
    }

    private List<PerformanceCurve> curves(int life) {
        return cycle.parts().stream()
                .map(part -> part.curve(ageing -> ageing.in(name -> values[names.indexOf(name)][life])))
                .toList();
    }

    /** For each plan, the share of lives that never fall below the target if every job is done in the year planned for it. */
    double[] aboveTarget(List<Life> plans, Execution execution) {
        int block = 250;
        List<int[]> counts = execution.map(Math.ceilDiv(count, block), index -> {
            int[] safe = new int[plans.size()];
            for (int life = index * block; life < Math.min(count, (index + 1) * block); life++) {
                List<PerformanceCurve> curves = curves(life);
                for (int p = 0; p < safe.length; p++) {
                    safe[p] += staysAbove(plans.get(p), curves) ? 1 : 0;
                }
            }
            return safe;
        });
        double[] shares = new double[plans.size()];
        Arrays.setAll(
                shares, p -> (double) counts.stream().mapToInt(safe -> safe[p]).sum() / count);
        return shares;
    }

    private boolean staysAbove(Life plan, List<PerformanceCurve> curves) {
        for (int i = 0; i < curves.size(); i++) {
            if (new Track(curves.get(i), cycle.horizon(), plan.tracks().get(i).jobs(), Optional.empty()).least()
                    < cycle.target() - Track.TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** The spread when preventive work keeps to the plan and essential work is done whenever the target is reached. */
    Spread spread(Life plan) {
        double[] costs = new double[count];
        double jobs = 0;
        for (int life = 0; life < count; life++) {
            Life lived = cycle.follow(plan.plan(), curves(life));
            costs[life] = cycle.accounts().total(Measure.COST, lived.operation());
            jobs += lived.count(Phase.ESSENTIAL);
        }
        Arrays.sort(costs);
        double mean = Arrays.stream(costs).average().orElseThrow();
        double variance =
                Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum() / (count - 1);
        return new Spread(
                mean,
                costs[0] == costs[count - 1] ? 0 : Math.sqrt(variance / count),
                costs[count / 20],
                costs[count - 1 - count / 20],
                jobs / count);
    }
}
