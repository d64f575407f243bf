package org.spanlife.tests.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanlife.core.BadInputException;
import org.spanlife.structure.dynamics.DeckResponse;
import org.spanlife.structure.dynamics.Modes;
import org.spanlife.structure.dynamics.Vehicle;
import org.spanlife.structure.frame.CableStayedFrame;
import org.spanlife.structure.frame.ContinuousBeam;
import org.spanlife.structure.frame.Frame;
import org.spanlife.structure.frame.Frame.Direction;
import org.spanlife.structure.frame.Stiffness;
import org.spanlife.structure.model.CableStayedBridge;
import org.spanlife.structure.section.Capacity;
import org.spanlife.structure.section.FlangedSection;
import org.spanlife.tests.Fixtures;

class FrameTest {
    private static ContinuousBeam beam(int perSpan, double span, double... bendingBySpan) {
        int count = perSpan * bendingBySpan.length;
        boolean[] supported = new boolean[count + 1];
        IntStream.rangeClosed(0, bendingBySpan.length).forEach(support -> supported[support * perSpan] = true);
        return new ContinuousBeam(
                Collections.nCopies(count, "a piece"),
                DoubleStream.generate(() -> span / perSpan).limit(count).toArray(),
                IntStream.range(0, count)
                        .mapToDouble(i -> bendingBySpan[i / perSpan])
                        .toArray(),
                supported);
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    /** A simple beam of 30 m with EI = 2·10⁷ kN·m² and 10 t/m. */
    private static Frame simpleBeam() {
        Frame frame = new Frame();
        IntStream.rangeClosed(0, 40)
                .forEach(i -> frame.node(
                        "node " + i,
                        0.75 * i,
                        0,
                        i % 40 == 0 ? new Direction[] {Direction.X, Direction.Y} : new Direction[] {Direction.X}));
        IntStream.range(0, 40).forEach(i -> frame.member(i, i + 1, 1e8, 2e7, 10));
        return frame;
    }

    private static DeckResponse midspanDeflection(Modes modes) {
        return new DeckResponse(
                simpleBeam(), modes, IntStream.rangeClosed(0, 40).boxed().toList(), cases ->
                        new double[][] {cases.displacement(20, Direction.Y)});
    }

    @Test
    void threeEqualSpansMatchTheTables() {
        ContinuousBeam beam = beam(5, 10, 1, 1, 1);
        assertEquals(
                0.100 * 100, beam.demands(4, ones(15), 1, 0).hogging().getLast().dead(), 1e-9);
        assertEquals(
                0.4 * 10, beam.demands(0, ones(15), 1, 0).shear().getFirst().dead(), 1e-9);
        assertEquals(
                0.080 * 100,
                beam.demands(2, ones(15), 1, 0).sagging().getFirst().dead(),
                1e-9);
        // Loading the outer spans alone, and the two beside the support.
        assertEquals(
                0.100 * 100,
                beam.demands(2, ones(15), 1, 0).sagging().getFirst().traffic(),
                1e-9);
        assertEquals(
                7.0 / 60 * 100,
                beam.demands(4, ones(15), 1, 0).hogging().getLast().traffic(),
                1e-9);
    }

    /** By the three-moment equation, a load on the left span gives wL²/8 · (1/EI₁) / (1/EI₁ + 1/EI₂) over the pier. */
    @Test
    void stiffnessRedistributesMoments() {
        assertEquals(
                100.0 / 8 * 0.75,
                beam(2, 10, 1, 3)
                        .demands(1, new double[] {1, 1, 0, 0}, 0, 0)
                        .hogging()
                        .getLast()
                        .dead(),
                1e-9);
    }

    @Test
    void aMovingForceOnASimpleSpanGivesItsClosedForms() {
        ContinuousBeam beam = beam(5, 10, 1);
        assertArrayEquals(new double[] {0, 1.2, 2.4, 1.6, 0.8, 0}, beam.momentInfluence(2, 0), 1e-9);
        assertEquals(
                100 * 10 / 4.0,
                beam.demands(2, ones(5), 0, 100).sagging().get(1).traffic(),
                1e-7);
        assertEquals(100, beam.demands(0, ones(5), 0, 100).shear().getFirst().traffic(), 1e-7);
    }

    @Test
    void aColumnAndATrussMatchTheirClosedForms() {
        Frame frame = new Frame();
        frame.member(frame.node("foot", 0, 0, Direction.values()), frame.node("top", 0, 4), 1e6, 500, 0);
        int apex = frame.node("apex", 14, 3);
        frame.member(frame.node("left", 10, 0, Direction.X, Direction.Y), apex, 1e6, 0, 0);
        frame.member(frame.node("right", 18, 0, Direction.X, Direction.Y), apex, 1e6, 0, 0);
        Stiffness.Cases cases = new Stiffness(frame)
                .cases(1)
                .load(0, 1, Direction.X, 3)
                .load(0, apex, Direction.Y, -60)
                .solve();
        assertEquals(3 * 64 / (3 * 500.0), cases.displacement(1, Direction.X)[0], 1e-12);
        assertEquals(-50, cases.axialForce(1)[0], 1e-9);
    }

    @Test
    void anUnstableFrameNamesItsLooseNode() {
        Frame frame = new Frame();
        frame.member(frame.node("hinge", 0, 0, Direction.X, Direction.Y), frame.node("the tip", 5, 0), 1e6, 500, 0);
        Fixtures.assertMentions(
                assertThrows(BadInputException.class, () -> new Stiffness(frame))
                        .getMessage(),
                "unstable",
                "the tip");
    }

    @Test
    void capacitiesMatchHandCalculations() {
        // 600 kN on 0.85·30 MPa over 0.3 m: a = 0.07843 m, M = 600·(0.55 − a/2).
        FlangedSection rectangle = new FlangedSection(0.6, 0, 0, 0.3, 0, 0);
        assertEquals(306.47, Capacity.flexure(rectangle, 30, 600, 0.55, 0), 0.01);
        // With 200 kN of plates at 0.6 m: a = 0.10458 m, M = 600·0.55 + 200·0.6 − 800·a/2.
        assertEquals(408.17, Capacity.flexure(rectangle, 30, 600, 0.55, 200), 0.01);
        // The overhangs take 1275 kN at 0.05 m, and the web 1725 kN over 0.22549 m.
        assertEquals(
                1275 * 0.85 + 1725 * (0.9 - 0.112745),
                Capacity.flexure(new FlangedSection(1, 0.8, 0.1, 0.3, 0, 0), 30, 3000, 0.9, 0),
                0.01);
        // A box in hogging: 5100 kN in a bottom flange 4 m wide gives a = 0.05 m.
        assertEquals(
                5100 * 1.375,
                Capacity.flexure(new FlangedSection(1.5, 9, 0.2, 0.8, 4, 0.2).inverted(), 30, 5100, 1.4, 0),
                0.01);
        // 0.17·5·0.3·0.55 MN, then 400·0.55 kN, then 173.2/√3 kN.
        assertEquals(140.25 + 220 + 100, Capacity.shear(rectangle, 25, 0.55, 400, 173.205), 0.01);
    }

    @Test
    void modesOfASimpleBeamMatchTheirClosedForm() {
        Modes modes = new Modes(simpleBeam(), 3);
        for (int n = 1; n <= 3; n++) {
            double exact = Math.pow(n * Math.PI / 30, 2) * Math.sqrt(2e6);
            assertEquals(exact, modes.circularFrequency(n - 1), 1e-4 * exact);
        }
    }

    /** Few modes come from a subspace, and all of them from the library's decomposition of the whole matrix. */
    @Test
    void aFewModesAreTheFirstOfAll() {
        CableStayedFrame bridge = exampleBridge();
        Frame frame = bridge.frame(1);
        Modes all = new Modes(frame, Integer.MAX_VALUE);
        for (int wanted : new int[] {1, 5, 16, 24}) {
            Modes few = new Modes(frame, wanted);
            assertEquals(wanted, few.count());
            for (int mode = 0; mode < wanted; mode++) {
                assertEquals(all.circularFrequency(mode), few.circularFrequency(mode), 1e-9);
                for (int node : bridge.deckNodes()) {
                    assertEquals(
                            Math.abs(all.shapes().displacement(node, Direction.Y)[mode]),
                            Math.abs(few.shapes().displacement(node, Direction.Y)[mode]),
                            1e-7);
                }
            }
        }
    }

    @Test
    void effectsInSinglePrecisionAreWithinAMillionthOfTheGreatest() {
        CableStayedFrame bridge = exampleBridge();
        Frame frame = bridge.frame(1);
        DeckResponse.Motion motion =
                new DeckResponse(frame, new Modes(frame, 6), bridge.deckNodes(), bridge::stresses).start(0.01, 0.02);
        float[][] gusts = new float[bridge.deckNodes().size()][];
        Arrays.setAll(gusts, node -> new float[] {node % 7, -20, 5 - node % 3});
        motion.under(gusts, 0.3);
        Vehicle truck = new Vehicle(500, 2, 0.15, 0, 25);
        DeckResponse.Notes notes = motion.notes(500);
        double[] exact = new double[500];
        for (int step = 0; step < exact.length; step++) {
            truck.drive(motion, 0);
            motion.advance();
            notes.take();
            exact[step] = motion.effects()[10];
        }
        float[] single = new float[exact.length];
        notes.effect(10, single);
        assertArrayEquals(
                exact,
                IntStream.range(0, single.length).mapToDouble(i -> single[i]).toArray(),
                1e-6 * DoubleStream.of(exact).map(Math::abs).max().orElseThrow());
    }

    private static CableStayedFrame exampleBridge() {
        return new CableStayedFrame(
                (CableStayedBridge) Fixtures.example("cable-fatigue").getData().getFirst());
    }

    /** The series for an undamped simple beam under a force that crosses at constant speed. */
    @Test
    void aMovingForceExcitesASimpleBeamAsTheSeriesSays() {
        DeckResponse.Motion motion =
                midspanDeflection(new Modes(simpleBeam(), 3)).start(0, 0.001);
        double statical = 100 * 27_000 / (48 * 2e7);
        for (int k = 0; k * motion.step() * 40 < 30; k++) {
            double t = k * motion.step();
            motion.push(40 * t, 100);
            motion.advance();
            double exact = IntStream.of(1, 3, 5, 7)
                    .mapToDouble(n -> {
                        double natural = Math.pow(n * Math.PI / 30, 2) * Math.sqrt(2e6);
                        double driving = n * Math.PI * 40 / 30;
                        return 2
                                * 100
                                / (10.0 * 30)
                                / (natural * natural - driving * driving)
                                * (Math.sin(driving * t) - driving / natural * Math.sin(natural * t))
                                * Math.sin(n * Math.PI / 2);
                    })
                    .sum();
            assertEquals(exact, motion.effects()[0], 0.004 * statical);
        }
    }

    /** A vehicle of modal mass ratio μ parked at midspan and tuned to the beam splits its frequency into ω²·(1 + μ/2 ± √(μ + μ²/4)), so the motion beats. */
    @Test
    void aVehicleExchangesEnergyWithTheDeck() {
        Modes modes = new Modes(simpleBeam(), 1);
        DeckResponse.Motion motion = midspanDeflection(modes).start(0, 0.0005);
        double omega = modes.circularFrequency(0);
        double ratio = 0.04;
        Vehicle vehicle = new Vehicle(ratio * 150 * 9.81, omega / (2 * Math.PI), 0, 15, 0);
        double[] squares = {
            1 + ratio / 2 - Math.sqrt(ratio + ratio * ratio / 4), 1 + ratio / 2 + Math.sqrt(ratio + ratio * ratio / 4)
        };
        for (int k = 0; k < 8000; k++) {
            vehicle.drive(motion, 0);
            motion.advance();
        }
        double t = 8000 * motion.step();
        double first = (squares[1] - 1) / (squares[1] - squares[0]);
        double statical = ratio * 9.81 / (omega * omega);
        assertEquals(
                -statical
                        * (1
                                - first * Math.cos(omega * Math.sqrt(squares[0]) * t)
                                - (1 - first) * Math.cos(omega * Math.sqrt(squares[1]) * t)),
                motion.deflection(15),
                0.02 * statical);
    }

    @Test
    void cablesCarryTheDeckAndSagAsErnstSays() {
        CableStayedFrame bridge = exampleBridge();
        CableStayedFrame.Cable longest = bridge.cables().get(39);
        double reach = longest.deckX() - 305;
        assertEquals(23 * 9.81 * 314 / 20.5, longest.deadForce() * 150 / Math.hypot(reach, 150), 1e-6);
        assertEquals(
                195_000 / (1 + Math.pow(0.0785 * reach, 2) * 195_000 / (12 * Math.pow(480, 3))),
                longest.modulus(),
                1e-6);
    }
}
