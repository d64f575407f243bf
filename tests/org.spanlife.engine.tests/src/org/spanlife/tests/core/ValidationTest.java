package org.spanlife.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanlife.core.validation.Problem;
import org.spanlife.tests.Fixtures;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mean="35200" cov="0.1"     | mean="35200" sd="-3"        | Random variable 'Ec', sd: is -3; make it above 0 MPa
            mean="35200" cov="0.1"     | mean="35200"                | 'Ec', sd: is missing; give sd or cov
            mean="35200"               | mean="35200" sd="3"         | keep one of the two
            mean="15" cov="0.2"        | mean="-15" cov="0.2"        | 'onset', distribution: a lognormal variable needs a mean above 0
            onset="onset"              | onset="gone"                | onset: no random variable has the id 'gone'
            onset="onset"              | onset="rebar"               | onset: no random variable has the id 'rebar'
            concreteModulus="Ec"       | concreteModulus="laneLoad"  | needs a variable in MPa, and 'laneLoad' is one in kN/m
            targetBeta="4.2"           | ``                          | Bridge 'T-girder bridge', targetBeta: is missing
            currency="CNY"             | ``                          | currency: is missing
            id="none"                  | id="bridge"                 | is also the id of Bridge
            name="Strand"              | name="Rebar"                | name: is used twice
            depth="2.8"                | depth="2800"                | depth: is more than the span
            truckShare="15"            | truckShare="150"            | make it at most 100 %
            firstYear="15"             | firstYear="2041"            | past the service life
            firstYear="15"             | ``                          | firstYear: is missing
            treatment sealing strength | sealing strength            | is no option of Component 'Girders'
            longestPeriod="30"         | longestPeriod="2"           | below the shortest period
            lives="2000"/>             | ><optimizer method="nsga9"/></studies> | there is no optimizer 'nsga9'; choose one of nsga2
            """)
    void aFaultIsNamedWithItsFieldAndMend(String original, String broken, String message) {
        List<Problem> problems = Fixtures.ENGINE.validate(Fixtures.example("t-girder", original, broken));
        assertFalse(problems.isEmpty());
        problems.forEach(problem -> Fixtures.assertMentions(problem.describe(), message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lognormal | -0.9 | 0   | 0    | 'a' and 'b': these distributions can only have a Pearson correlation between -0.5000 and 1.0000
            normal    | 0.9  | 0.9 | -0.9 | the correlation matrix is not positive definite
            """)
    void impossibleCorrelationsAreRefused(String family, double ab, double ac, double bc, String message) {
        String variables = Stream.of("a", "b", "c")
                .map(name ->
                        "<variables id='%s' name='%1$s' distribution='%s' mean='1' sd='1'/>".formatted(name, family))
                .collect(Collectors.joining());
        List<Problem> problems = Fixtures.ENGINE.validate(Fixtures.model(variables
                + "<correlations first='a' second='b' coefficient='%s'/><correlations first='a' second='c' coefficient='%s'/><correlations first='b' second='c' coefficient='%s'/>"
                        .formatted(ab, ac, bc)));
        assertEquals(1, problems.size());
        Fixtures.assertMentions(problems.getFirst().describe(), message);
    }

    @Test
    void aSystemCannotContainItself() {
        Fixtures.assertMentions(
                Fixtures.ENGINE
                        .validate(Fixtures.model(
                                "<limitStates xsi:type='reliability:SystemLimitState' id='s' name='s' members='s'/>"))
                        .getFirst()
                        .describe(),
                "circle");
    }
}
