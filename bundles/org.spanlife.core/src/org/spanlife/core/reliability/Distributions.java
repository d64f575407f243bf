package org.spanlife.core.reliability;

import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__ALPHA;
import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__BETA;
import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__COV;
import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__DISTRIBUTION;
import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__LOWER;
import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__MEAN;
import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__SD;
import static org.spanlife.core.model.variable.VariablePackage.Literals.RANDOM_VARIABLE__UPPER;

import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.spanlife.core.model.variable.Correlation;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.numerics.distribution.Copulas;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;

/** Turns the variables of a model into distributions. A parameter that would be ignored is refused. */
public final class Distributions {
    private final RandomVariable variable;

    /** A field that keeps a variable from having a distribution. */
    public static final class FieldException extends IllegalArgumentException {
        private final transient EAttribute field;

        FieldException(EAttribute field, String message) {
            super(message);
            this.field = field;
        }

        public EAttribute field() {
            return field;
        }
    }

    private Distributions(RandomVariable variable) {
        this.variable = variable;
    }

    /** @throws FieldException if the variable's fields define no distribution */
    public static Marginal of(RandomVariable variable) {
        try {
            return new Distributions(variable).build();
        } catch (FieldException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new FieldException(RANDOM_VARIABLE__DISTRIBUTION, e.getMessage());
        }
    }

    /** @throws IllegalArgumentException if the two variables cannot have this correlation */
    public static double copulaCorrelation(Correlation correlation) {
        Marginal first = of(correlation.getFirst());
        Marginal second = of(correlation.getSecond());
        if (first.standardDeviation() == 0 || second.standardDeviation() == 0) {
            throw new IllegalArgumentException("a constant cannot be correlated");
        }
        return switch (correlation.getKind()) {
            case PEARSON -> Copulas.fromPearson(first, second, correlation.getCoefficient());
            case SPEARMAN -> Copulas.fromSpearman(correlation.getCoefficient());
            case COPULA -> correlation.getCoefficient();
        };
    }

    private Marginal build() {
        return switch (variable.getDistribution()) {
            case NORMAL -> byMoments(Marginals::normal);
            case LOGNORMAL -> byMoments(Marginals::lognormal);
            case GUMBEL -> byMoments(Marginals::gumbel);
            case WEIBULL -> byMoments(Marginals::weibull);
            case GAMMA -> byMoments(Marginals::gamma);
            case EXPONENTIAL -> byMoments(Marginals::exponential);
            case UNIFORM -> uniform();
            case BETA -> beta();
            case CONSTANT -> {
                refuse(
                        RANDOM_VARIABLE__SD,
                        RANDOM_VARIABLE__COV,
                        RANDOM_VARIABLE__LOWER,
                        RANDOM_VARIABLE__UPPER,
                        RANDOM_VARIABLE__ALPHA,
                        RANDOM_VARIABLE__BETA);
                yield Marginals.constant(need(RANDOM_VARIABLE__MEAN));
            }
        };
    }

    private Marginal byMoments(BiFunction<Double, Double, Marginal> family) {
        refuse(RANDOM_VARIABLE__ALPHA, RANDOM_VARIABLE__BETA);
        Marginal whole = family.apply(need(RANDOM_VARIABLE__MEAN), standardDeviation());
        return !variable.isSetLower() && !variable.isSetUpper()
                ? whole
                : Marginals.truncated(
                        whole,
                        variable.isSetLower() ? variable.getLower() : Double.NEGATIVE_INFINITY,
                        variable.isSetUpper() ? variable.getUpper() : Double.POSITIVE_INFINITY);
    }

    private Marginal uniform() {
        refuse(RANDOM_VARIABLE__ALPHA, RANDOM_VARIABLE__BETA);
        if (variable.isSetMean() && !variable.isSetLower() && !variable.isSetUpper()) {
            return Marginals.uniformByMoments(variable.getMean(), standardDeviation());
        }
        refuse(RANDOM_VARIABLE__MEAN, RANDOM_VARIABLE__SD, RANDOM_VARIABLE__COV);
        return Marginals.uniform(need(RANDOM_VARIABLE__LOWER), need(RANDOM_VARIABLE__UPPER));
    }

    private Marginal beta() {
        if (variable.isSetMean() && !variable.isSetAlpha() && !variable.isSetBeta()) {
            return Marginals.betaByMoments(
                    variable.getMean(),
                    standardDeviation(),
                    need(RANDOM_VARIABLE__LOWER),
                    need(RANDOM_VARIABLE__UPPER));
        }
        refuse(RANDOM_VARIABLE__MEAN, RANDOM_VARIABLE__SD, RANDOM_VARIABLE__COV);
        return Marginals.beta(
                need(RANDOM_VARIABLE__ALPHA),
                need(RANDOM_VARIABLE__BETA),
                need(RANDOM_VARIABLE__LOWER),
                need(RANDOM_VARIABLE__UPPER));
    }

    private double standardDeviation() {
        if (variable.isSetSd() == variable.isSetCov()) {
            throw new FieldException(
                    RANDOM_VARIABLE__SD,
                    variable.isSetSd()
                            ? "is given together with cov; keep one of the two"
                            : "is missing; give sd or cov");
        }
        if (variable.isSetCov() && variable.getMean() == 0) {
            throw new FieldException(RANDOM_VARIABLE__COV, "means nothing when the mean is 0; give sd instead");
        }
        return variable.isSetSd() ? variable.getSd() : variable.getCov() * Math.abs(variable.getMean());
    }

    private double need(EAttribute field) {
        if (!variable.eIsSet(field)) {
            throw new FieldException(field, "is missing; a " + variable.getDistribution() + " variable needs it");
        }
        return (Double) variable.eGet(field);
    }

    private void refuse(EAttribute... fields) {
        for (EAttribute field : fields) {
            if (variable.eIsSet(field)) {
                throw new FieldException(
                        field,
                        "has no meaning beside the other parameters of this " + variable.getDistribution()
                                + " variable; remove it");
            }
        }
    }
}
