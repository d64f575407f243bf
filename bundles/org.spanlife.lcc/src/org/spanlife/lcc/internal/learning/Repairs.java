package org.spanlife.lcc.internal.learning;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Past repairs: a row of factors and the logarithm of the cost for each. */
record Repairs(List<double[]> rows, double[] logCosts) {
    /** A factor is kept if its rank correlation with cost is this many standard errors from none. */
    private static final double SIGNIFICANT = 1.96;

    int size() {
        return logCosts.length;
    }

    double[] factor(int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    Repairs where(IntPredicate kept) {
        return new Repairs(
                IntStream.range(0, size()).filter(kept).mapToObj(rows::get).toList(),
                IntStream.range(0, size())
                        .filter(kept)
                        .mapToDouble(i -> logCosts[i])
                        .toArray());
    }

    Repairs with(int[] factors) {
        return new Repairs(
                rows.stream()
                        .map(row ->
                                IntStream.of(factors).mapToDouble(f -> row[f]).toArray())
                        .toList(),
                logCosts);
    }

    /** 0 for a factor that does not vary. */
    double correlation(int index) {
        double rank = new SpearmansCorrelation().correlation(factor(index), logCosts);
        return Double.isNaN(rank) ? 0 : rank;
    }

    /** The factors that correlate with cost, or else the one that does most. */
    int[] screen() {
        int[] kept = IntStream.range(0, rows.getFirst().length)
                .filter(f -> Math.abs(correlation(f)) * Math.sqrt(size() - 1.0) >= SIGNIFICANT)
                .toArray();
        return kept.length > 0
                ? kept
                : new int[] {
                    IntStream.range(0, rows.getFirst().length)
                            .boxed()
                            .max(Comparator.comparingDouble(f -> Math.abs(correlation(f))))
                            .orElseThrow()
                };
    }

    /** Standardises a row by these repairs, after taking the logarithm of each factor that is skewed and never negative. */
    UnaryOperator<double[]> scaling() {
        List<DoubleUnaryOperator> scales = IntStream.range(0, rows.getFirst().length)
                .<DoubleUnaryOperator>mapToObj(f -> {
                    DescriptiveStatistics raw = new DescriptiveStatistics(factor(f));
                    DoubleUnaryOperator shape = raw.getMin() >= 0 && raw.getSkewness() > 1
                            ? value -> Math.log1p(Math.max(0, value))
                            : value -> value;
                    double[] shaped = DoubleStream.of(factor(f)).map(shape).toArray();
                    double mean = StatUtils.mean(shaped);
                    double deviation = Math.sqrt(StatUtils.variance(shaped));
                    return value -> deviation > 0 ? (shape.applyAsDouble(value) - mean) / deviation : 0;
                })
                .toList();
        return row -> IntStream.range(0, row.length)
                .mapToDouble(f -> scales.get(f).applyAsDouble(row[f]))
                .toArray();
    }

    /** The sum of a predictor's squared errors on these repairs. */
    double squaredError(ToDoubleFunction<double[]> predictor) {
        return IntStream.range(0, size())
                .mapToDouble(i -> Math.pow(predictor.applyAsDouble(rows.get(i)) - logCosts[i], 2))
                .sum();
    }
}
