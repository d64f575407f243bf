package org.spanlife.optimize.internal;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.function.Supplier;

/**
 * A whole point of a search as one gene. An object per decision would cost more time than all the rest of a generation.
 *
 * @param anywhere draws a random point
 */
record PointGene(double[] allele, Supplier<double[]> anywhere) implements Gene<double[], PointGene> {
    static double[] pointOf(Phenotype<PointGene, ?> individual) {
        return individual.genotype().gene().allele();
    }

    Genotype<PointGene> genotype() {
        return Genotype.of(new Carrier(this));
    }

    @Override
    public boolean isValid() {
        return true;
    }

    @Override
    public PointGene newInstance() {
        return newInstance(anywhere.get());
    }

    @Override
    public PointGene newInstance(double[] point) {
        return new PointGene(point, anywhere);
    }

    private record Carrier(PointGene gene) implements Chromosome<PointGene> {
        @Override
        public PointGene get(int index) {
            return gene;
        }

        @Override
        public int length() {
            return 1;
        }

        @Override
        public boolean isValid() {
            return true;
        }

        @Override
        public Chromosome<PointGene> newInstance() {
            return new Carrier(gene.newInstance());
        }

        @Override
        public Chromosome<PointGene> newInstance(ISeq<PointGene> genes) {
            return new Carrier(genes.get(0));
        }
    }
}
