package org.spanlife.deterioration.internal;

import static org.spanlife.deterioration.model.DeteriorationPackage.Literals.BETA_DECLINE__BETA_CAP;
import static org.spanlife.deterioration.model.DeteriorationPackage.Literals.BETA_DECLINE__INITIAL_BETA;
import static org.spanlife.deterioration.model.DeteriorationPackage.Literals.BETA_DECLINE__ONSET;
import static org.spanlife.deterioration.model.DeteriorationPackage.Literals.BETA_DECLINE__RATE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EReference;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.reliability.Distributions;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Section;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.DeteriorationModel;
import org.spanlife.core.timeline.PerformanceCurve;
import org.spanlife.core.validation.Problems;
import org.spanlife.deterioration.model.BetaDecline;

/** A reliability index that declines at a random rate from a random onset. Plans are made for the mean of both. */
public final class BetaDeclineModel implements DeteriorationModel<BetaDecline> {
    private static final double NEGLIGIBLE = 0.001;

    @Override
    public Class<BetaDecline> settingsType() {
        return BetaDecline.class;
    }

    @Override
    public void validate(BetaDecline decline, Problems problems) {
        if (decline.eContainer() instanceof Component component && problems.isSound(component)) {
            problems.require(
                    decline.isSetInitialBeta() || !component.getLimitStates().isEmpty(),
                    decline,
                    BETA_DECLINE__INITIAL_BETA,
                    "is missing; give it, or give the component a limit state to compute it from");
        }
        problems.require(
                !decline.isSetInitialBeta() || !decline.isSetBetaCap(),
                decline,
                BETA_DECLINE__BETA_CAP,
                "applies only to a computed index; remove it or the initial index");
        for (EReference field : List.of(BETA_DECLINE__ONSET, BETA_DECLINE__RATE)) {
            RandomVariable variable = (RandomVariable) decline.eGet(field);
            if (problems.isSound(variable)) {
                problems.require(
                        Distributions.of(variable).mean() >= 0,
                        decline,
                        field,
                        "'" + variable.getName() + "' has a negative mean; give the size of it");
            }
        }
    }

    @Override
    public Task<Ageing> prepare(BetaDecline decline, Component component, Preparation preparation) {
        VariableSet variables = preparation.variables();
        VariableSet.Variable onset = variables.get(decline.getOnset().getName());
        VariableSet.Variable rate = variables.get(decline.getRate().getName());
        for (VariableSet.Variable variable : List.of(onset, rate)) {
            double negative = variable.marginal().cdf(-Double.MIN_NORMAL);
            if (negative > NEGLIGIBLE) {
                preparation.warn("'" + variable.name() + "' is negative in " + Numbers.percent(negative)
                        + " of lives, where it is taken as 0. A lower bound or a lognormal distribution avoids that.");
            }
        }
        double exponent = decline.getExponent();
        Task<InitialReliability> initial = initial(decline, component, preparation);
        return execution -> new Decline(initial.run(execution), onset, rate, exponent);
    }

    private static Task<InitialReliability> initial(BetaDecline decline, Component component, Preparation preparation) {
        if (decline.isSetInitialBeta()) {
            InitialReliability given = new InitialReliability(decline.getInitialBeta(), List.of());
            return _ -> given;
        }
        List<ReliabilityProblem> problems = component.getLimitStates().stream()
                .flatMap(limitState -> preparation.failureModes(limitState).stream())
                .map(preparation.variables()::problem)
                .toList();
        Solver solver = preparation.solver(decline.getSolver(), "form");
        double cap = decline.isSetBetaCap() ? decline.getBetaCap() : Double.POSITIVE_INFINITY;
        String name = component.getName();
        return execution -> InitialReliability.solve(name, problems, solver, cap, execution);
    }

    private record Decline(
            InitialReliability initial, VariableSet.Variable onset, VariableSet.Variable rate, double exponent)
            implements Ageing {
        @Override
        public PerformanceCurve expected() {
            return new PowerDecline(
                    initial.beta(), onset.marginal().mean(), rate.marginal().mean(), exponent);
        }

        @Override
        public List<String> variables() {
            return List.of(onset.name(), rate.name());
        }

        @Override
        public PerformanceCurve in(ToDoubleFunction<String> life) {
            return new PowerDecline(
                    initial.beta(), life.applyAsDouble(onset.name()), life.applyAsDouble(rate.name()), exponent);
        }

        @Override
        public List<Section> explanation() {
            return initial.explanation();
        }
    }
}
