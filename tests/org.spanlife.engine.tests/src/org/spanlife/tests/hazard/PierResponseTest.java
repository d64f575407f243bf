package org.spanlife.tests.hazard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanlife.core.seismic.AttenuationModel;
import org.spanlife.hazard.PierDamage;
import org.spanlife.hazard.model.HazardFactory;
import org.spanlife.structure.dynamics.Accelerogram;
import org.spanlife.structure.dynamics.Takeda;
import org.spanlife.tests.Fixtures;

class PierResponseTest {
    private static final Accelerogram RECORD = Accelerogram.synthetic(Fixtures.execution(1).stream(0));

    private static Takeda trace(double hardening, double... displacementsAndForces) {
        Takeda spring = new Takeda(hardening);
        double from = 0;
        for (int i = 0; i < displacementsAndForces.length; i += 2) {
            double to = displacementsAndForces[i];
            double force = 0;
            for (int step = 1; step <= 2000; step++) {
                force = spring.moveTo(from + (to - from) * step / 2000);
            }
            assertEquals(displacementsAndForces[i + 1], force, 1e-9, "at point " + i / 2);
            from = to;
        }
        return spring;
    }

    @Test
    void belowYieldTheSpringIsElastic() {
        assertEquals(0, trace(0.1, 0.8, 0.8, -0.9, -0.9, 0.3, 0.3).dissipated(), 1e-12);
    }

    @Test
    void aCycleUnloadsSoftlyAndReloadsTowardTheFarthestPoint() {
        double plus = 4 - 1.3 * Math.pow(4, 0.4);
        double minus = -2 + 1.1 * Math.pow(2, 0.4);
        double[][] path = {
            {4, 1.3},
            {3, 1.3 - Math.pow(4, -0.4)},
            {plus, 0},
            {0, -plus / (plus + 1)},
            {-1, -1},
            {-2, -1.1},
            {minus, 0},
            {2, 1.3 * (2 - minus) / (4 - minus)},
            {4, 1.3},
            {5, 1.4}
        };
        trace(0.1, Stream.of(path).flatMapToDouble(DoubleStream::of).toArray());
    }

    @Test
    void aPartialUnloadingIsRetraced() {
        trace(0, 3, 1, 2.5, 1 - 0.5 * Math.pow(3, -0.4), 2.8, 1 - 0.2 * Math.pow(3, -0.4), 3.5, 1);
    }

    @Test
    void theEnergyOfALoopIsItsArea() {
        double residual = 4 - Math.pow(4, 0.4);
        assertEquals(3.5 - Math.pow(4, 0.4) / 2, trace(0, 4, 1).dissipated(), 1e-5);
        // A steady loop is a parallelogram of two triangles, each with base 2·residual and height 1.
        assertEquals(
                2 * residual,
                trace(0, 4, 1, -4, -1, 4, 1, -4, -1, 4, 1).work()
                        - trace(0, 4, 1, -4, -1, 4, 1).work(),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0, 2", "0.7, 0.03, 0.2", "0.7, 0.03, 3", "2, 0.1, 10"})
    void theInputEnergyIsAccountedFor(double period, double hardening, double intensity) {
        assertEquals(0, RECORD.shake(period, hardening, intensity).imbalance(), 0.005);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 2})
    void aPierThatNeverYieldsFollowsTheElasticSpectrum(double period) {
        double yield = RECORD.peak() / 0.1 * 9.80665 * Math.pow(period / (2 * Math.PI), 2);
        Accelerogram.Response response = RECORD.shake(period, 0.03, 0.1);
        assertEquals(1, response.ductility() * yield / RECORD.spectralDisplacement(period), 0.01);
        assertEquals(0, response.dissipated());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7, 1.5})
    void interpolatedDamageIsThatOfDirectIntegration(double period) {
        List<Accelerogram> records = IntStream.range(0, 3)
                .mapToObj(i -> Accelerogram.synthetic(Fixtures.execution(2).stream(i)))
                .toList();
        PierDamage table = new PierDamage(records, period, 0.03, Fixtures.execution(1));
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int record = 0; record < records.size(); record++) {
            for (double intensity = 0.02; intensity < 15; intensity *= 1.23) {
                Accelerogram.Response direct = records.get(record).shake(period, 0.03, intensity);
                errors.accept(Math.abs((table.ductility(record, intensity) + 0.05 * table.dissipated(record, intensity))
                                / (direct.ductility() + 0.05 * direct.dissipated())
                        - 1));
            }
        }
        assertTrue(errors.getAverage() < 0.005 && errors.getMax() < 0.05, errors.toString());
    }

    /** The expected values are the published formula, evaluated in Python. */
    @ParameterizedTest
    @CsvSource({
        "6.3, 0, false, false, 1130, 0, 0.4697256115",
        "5, 30, true, false, 560, 0, 0.0169405209",
        "7.1, 12, false, true, 270, 0, 0.3659329707",
        "7.6, 100, false, false, 150, 1, 0.1149727005",
        "6, 10, false, false, 760, -2, 0.0549637672"
    })
    void attenuationFollowsLin(
            double magnitude, double km, boolean normal, boolean reverse, double vs30, double sigmas, double expected) {
        assertEquals(
                expected,
                Fixtures.preparation()
                        .attenuation(HazardFactory.eINSTANCE.createLinAttenuation())
                        .acceleration(new AttenuationModel.Rupture(magnitude, km, normal, reverse), vs30, sigmas),
                1e-9);
    }
}
