package org.spanlife.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.spanlife.core.reliability.DesignPoint;
import org.spanlife.numerics.distribution.StandardNormal;
import org.spanlife.numerics.function.Vectors;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.reliability.internal.Space;

/** A sampling density: a mixture of round normal densities in standard space. */
public final class Mixture implements Sampling.Sampler {
    /** The share of samples spread widely, which bounds the weights in regions that no centre is near. */
    private static final double DEFENSIVE = 0.15;

    private final List<Lobe> lobes;
    private final double[] logHeights;

    /** One normal density with its share of the samples. */
    public record Lobe(double[] centre, double spread, double share) {}

    /** The shares must add up to 1. */
    public Mixture(List<Lobe> lobes) {
        this.lobes = List.copyOf(lobes);
        logHeights = lobes.stream()
                .mapToDouble(lobe -> Math.log(lobe.share()) - lobe.centre().length * Math.log(lobe.spread()))
                .toArray();
    }

    /** Lobes at the design points, mostly in proportion to their first-order probabilities, and a wide one at the origin. */
    static Mixture around(List<DesignPoint> points) {
        DesignPoint nearest = points.getFirst();
        int n = nearest.standard().length;
        double total = points.stream()
                .mapToDouble(point -> StandardNormal.cdf(-point.beta()))
                .sum();
        List<Lobe> lobes = new ArrayList<>();
        points.forEach(point -> lobes.add(new Lobe(
                point.standard(),
                1,
                (1 - DEFENSIVE) * (0.8 * StandardNormal.cdf(-point.beta()) / total + 0.2 / points.size()))));
        lobes.add(new Lobe(new double[n], Math.sqrt(1 + nearest.beta() * nearest.beta() / n), DEFENSIVE));
        return new Mixture(lobes);
    }

    public double[] sample(RandomStream random) {
        double choice = random.nextDouble();
        int index = 0;
        while (index < lobes.size() - 1 && choice >= lobes.get(index).share()) {
            choice -= lobes.get(index++).share();
        }
        Lobe lobe = lobes.get(index);
        return Vectors.plus(lobe.centre(), lobe.spread(), random.gaussians(lobe.centre().length));
    }

    /** The standard normal density over this one. */
    public double weight(double[] u) {
        double own = Vectors.dot(u, u) / 2;
        double ratio = 0;
        for (int k = 0; k < lobes.size(); k++) {
            Lobe lobe = lobes.get(k);
            double squared = 0;
            for (int j = 0; j < u.length; j++) {
                squared += (u[j] - lobe.centre()[j]) * (u[j] - lobe.centre()[j]);
            }
            ratio += Math.exp(logHeights[k] + own - squared / (2 * lobe.spread() * lobe.spread()));
        }
        return 1 / ratio;
    }

    @Override
    public void draw(Space.Block block, RandomStream random, int count, Tally tally) {
        for (int i = 0; i < count; i++) {
            block.set(i, sample(random));
        }
        double[] margins = block.evaluate(count);
        tally.samples += count;
        for (int i = 0; i < count; i++) {
            if (Space.fails(margins[i])) {
                tally.fail(margins[i], weight(Vectors.row(block.u, i)));
            }
        }
    }
}
