package org.spanlife.reliability.internal.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.ReliabilityProblem;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.numerics.distribution.Marginals;

/** The problems of a limit state that depends on the year, with some variables drawn anew each year. */
record YearlyProblems(VariableSet variables, FailureMode mode, Set<String> yearly) {
    /** Failure in the year that ends at this age, whatever came before. */
    ReliabilityProblem at(int year) {
        return variables.atYear(year).problem(mode);
    }

    /** Failure in any year from the first to this one: a series system with a copy of the yearly variables for each. */
    ReliabilityProblem until(int last) {
        List<VariableSet.Variable> all =
                new ArrayList<>(variables.names().stream().map(variables::get).toList());
        List<VariableSet.Pair> pairs = new ArrayList<>(variables.pairs());
        List<FailureMode> years = new ArrayList<>();
        for (int year = 1; year <= last; year++) {
            String suffix = " in year " + year;
            UnaryOperator<String> copy =
                    name -> yearly.contains(name) || name.equals(VariableSet.TIME) ? name + suffix : name;
            all.add(new VariableSet.Variable(copy.apply(VariableSet.TIME), "year", Marginals.constant(year)));
            yearly.forEach(name -> all.add(new VariableSet.Variable(
                    copy.apply(name),
                    variables.get(name).unit(),
                    variables.get(name).marginal())));
            variables.pairs().stream()
                    .filter(pair -> yearly.contains(pair.first()))
                    .forEach(pair -> pairs.add(new VariableSet.Pair(
                            copy.apply(pair.first()), copy.apply(pair.second()), pair.copulaCorrelation())));
            years.add(new FailureMode(
                    mode.name(), mode.variables().stream().map(copy).toList(), mode.margin()));
        }
        return new VariableSet(all, pairs).problem(FailureMode.series(mode.name(), years));
    }
}
