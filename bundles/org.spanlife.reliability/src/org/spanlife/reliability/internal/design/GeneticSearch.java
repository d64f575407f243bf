package org.spanlife.reliability.internal.design;

import io.jenetics.AltererResult;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.RouletteWheelSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.spanlife.core.reliability.DesignPoint;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Space;

/**
 * One run of the genetic algorithm, on Jenetics. An individual is a point within ±10σ in reflected binary code. Its
 * distance is measured where its ray meets the limit state, so no penalty is needed and the answer lies on the surface.
 */
final class GeneticSearch {
    private static final int BITS = 16;
    private static final double BOUND = 10;
    /** Fitness is distance^−20: 1% nearer is a fifth more likely to breed, whatever the size of β. */
    private static final double PRESSURE = 20;

    private static final double UNREACHED = 100;
    private static final int STEADY_GENERATIONS = 60;
    private static final double[] CROSSOVER = {0.90, 0.60, 0.25};
    private static final double[] MUTATION = {0.10, 0.01, 0.05};

    private final Space space;
    private final Options options;
    private final Execution execution;
    private final RandomStream random;
    private final int length;
    private final double atOrigin;
    private final Ray ray;
    private double best = UNREACHED;
    private double[] bestDirection;

    record Options(boolean adaptive, int size, int generations, long maxCalls) {}

    GeneticSearch(Space space, Options options, Execution execution) {
        this.space = space;
        this.options = options;
        this.execution = execution;
        random = execution.stream(0);
        length = BITS * space.dimension();
        atOrigin = space.value(new double[space.dimension()]);
        ray = new Ray(space, atOrigin);
    }

    Estimate run() {
        Estimate.Builder estimate = new Estimate.Builder();
        if (!Double.isFinite(atOrigin) || atOrigin == 0) {
            return atOrigin == 0
                    ? estimate.index(0, space.calls(), true)
                    : estimate.failure(
                            "The limit state is undefined at the median of the variables. Use a sampling solver.",
                            space.calls());
        }
        Engine<BitGene, Double> engine = new Engine.Builder<BitGene, Double>(
                        this::evaluate, Genotype.of(BitChromosome.of(new BitSet(), length)))
                .populationSize(options.size())
                .survivorsSize(Math.max(1, options.size() / 50))
                .survivorsSelector(new TruncationSelector<>())
                .offspringSelector(new RouletteWheelSelector<>())
                .alterers(this::breed)
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .executor(Runnable::run)
                .build();
        boolean steady = RandomRegistry.with(random).call(() -> evolve(engine, estimate));
        if (best == UNREACHED) {
            return estimate.failure("No individual met the limit state. Use another solver.", space.calls());
        }
        if (!steady) {
            estimate.warn(
                    "The distance was still falling when the search ended, so β is too far from zero. Allow more generations or calls.");
        }
        return estimate.warn(
                        "β is the distance to the nearest design point found, and Φ(−β) only a first-order estimate of the failure probability.")
                .designPoints(List.of(new DesignPoint(
                        ray.sign() * best,
                        Vectors.times(bestDirection, best),
                        Vectors.times(bestDirection, ray.sign()))))
                .index(ray.sign() * best, space.calls(), steady);
    }

    private boolean evolve(Engine<BitGene, Double> engine, Estimate.Builder estimate) {
        double spread = spread();
        EvolutionStart<BitGene, Double> state = EvolutionStart.of(
                evaluate(IntStream.range(0, options.size())
                        .mapToObj(_ ->
                                individual(encode(Vectors.times(random.gaussians(space.dimension()), spread)), 1))
                        .collect(ISeq.toISeq())),
                1);
        double reference = best;
        int steady = 0;
        while (steady < STEADY_GENERATIONS
                && state.generation() <= options.generations()
                && space.calls() < options.maxCalls()) {
            execution.report("Evolving", (double) state.generation() / options.generations());
            if (best < UNREACHED) {
                estimate.step(space.calls(), ray.sign() * best);
            }
            state = engine.evolve(state).next();
            steady = best < reference * (1 - 5e-5) ? 0 : steady + 1;
            reference = steady == 0 ? best : reference;
        }
        estimate.step(space.calls(), ray.sign() * best)
                .say("The " + (options.adaptive() ? "adaptive" : "fixed-rate") + " genetic algorithm ran "
                        + (state.generation() - 1) + " generations of " + options.size() + ", seeded at "
                        + Numbers.format(spread) + " times the variables' spread.");
        return steady >= STEADY_GENERATIONS;
    }

    /** The factor on the variables' spread at which one sample in twenty is across the limit state: wider for rarer failures. */
    private double spread() {
        double spread = 1;
        while (spread < BOUND / 2) {
            double tried = spread;
            if (IntStream.range(0, 200)
                            .filter(_ ->
                                    ray.isAcross(ray.value(Vectors.times(random.gaussians(space.dimension()), tried))))
                            .count()
                    >= 10) {
                break;
            }
            spread += 0.5;
        }
        return spread;
    }

    private ISeq<Phenotype<BitGene, Double>> evaluate(Seq<Phenotype<BitGene, Double>> population) {
        double guess = best;
        List<Double> distances = execution.map(population.size(), i -> {
            if (population.get(i).isEvaluated()) {
                return UNREACHED;
            }
            double[] u = decode(bits(population.get(i)));
            return Math.clamp(
                    ray.cross(Vectors.unit(u), guess < UNREACHED ? guess : Vectors.length(u), 1e-6)
                            .distance(),
                    1e-9,
                    UNREACHED);
        });
        MSeq<Phenotype<BitGene, Double>> scored = MSeq.of(population);
        for (int i = 0; i < scored.size(); i++) {
            if (distances.get(i) < best) {
                best = distances.get(i);
                bestDirection = Vectors.unit(decode(bits(scored.get(i))));
            }
            if (scored.get(i).nonEvaluated()) {
                scored.set(i, scored.get(i).withFitness(Math.pow(distances.get(i), -PRESSURE)));
            }
        }
        return scored.toISeq();
    }

    /** Two-point crossover of neighbours, then mutation of each bit, at rates that follow the parents' fitness. */
    private AltererResult<BitGene, Double> breed(Seq<Phenotype<BitGene, Double>> parents, long generation) {
        DoubleSummaryStatistics fitness =
                parents.stream().mapToDouble(Phenotype::fitness).summaryStatistics();
        List<BitSet> children = parents.stream().map(GeneticSearch::bits).toList();
        for (int i = 1; i < children.size(); i += 2) {
            if (random.nextDouble()
                    < rate(
                            CROSSOVER,
                            Math.max(
                                    parents.get(i - 1).fitness(), parents.get(i).fitness()),
                            fitness)) {
                int[] cuts = random.ints(2, 0, length + 1).sorted().toArray();
                BitSet swapped = (BitSet) children.get(i).clone();
                swapped.xor(children.get(i - 1));
                swapped.clear(0, cuts[0]);
                swapped.clear(cuts[1], length);
                children.get(i - 1).xor(swapped);
                children.get(i).xor(swapped);
            }
        }
        MSeq<Phenotype<BitGene, Double>> offspring = MSeq.of(parents);
        for (int i = 0; i < children.size(); i++) {
            double gap = -1 / Math.log1p(-rate(MUTATION, parents.get(i).fitness(), fitness));
            for (int bit = (int) (gap * random.nextExponential());
                    bit < length;
                    bit += 1 + (int) (gap * random.nextExponential())) {
                children.get(i).flip(bit);
            }
            if (!children.get(i).equals(bits(parents.get(i)))) {
                offspring.set(i, individual(children.get(i), generation));
            }
        }
        return new AltererResult<>(offspring.toISeq(), offspring.size());
    }

    /** Piecewise linear through the rates at the worst, the mean and the best fitness; the middle one if rates are fixed. */
    private double rate(double[] rates, double fitness, DoubleSummaryStatistics population) {
        boolean above = fitness > population.getAverage();
        double share = (fitness - population.getAverage())
                / ((above ? population.getMax() : population.getMin()) - population.getAverage());
        return options.adaptive() && share > 0
                ? rates[1] + Math.min(1, share) * (rates[above ? 2 : 0] - rates[1])
                : rates[1];
    }

    private Phenotype<BitGene, Double> individual(BitSet bits, long generation) {
        return Phenotype.of(
                Genotype.of(new BitChromosome(Arrays.copyOf(bits.toByteArray(), length / Byte.SIZE))), generation);
    }

    private static BitSet bits(Phenotype<BitGene, Double> individual) {
        return individual.genotype().chromosome().as(BitChromosome.class).toBitSet();
    }

    private static BitSet encode(double[] u) {
        long[] words = new long[Math.ceilDiv(u.length * BITS, Long.SIZE)];
        for (int i = 0; i < u.length; i++) {
            long level = Math.clamp((long) ((u[i] / BOUND + 1) / 2 * (1 << BITS)), 0, (1 << BITS) - 1);
            words[i * BITS / Long.SIZE] |= (level ^ level >> 1) << i * BITS % Long.SIZE;
        }
        return BitSet.valueOf(words);
    }

    private double[] decode(BitSet bits) {
        double[] u = new double[space.dimension()];
        for (int i = 0; i < u.length; i++) {
            int level = 0;
            for (int bit = BITS - 1; bit >= 0; bit--) {
                level = level << 1 | (level & 1) ^ (bits.get(i * BITS + bit) ? 1 : 0);
            }
            u[i] = BOUND * (2 * (level + 0.5) / (1 << BITS) - 1);
        }
        return u;
    }
}
