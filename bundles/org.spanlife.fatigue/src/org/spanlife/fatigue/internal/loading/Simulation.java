package org.spanlife.fatigue.internal.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Execution;
import org.spanlife.fatigue.Rainflow;
import org.spanlife.fatigue.model.DamageMethod;
import org.spanlife.fatigue.model.SimulatedLoading;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.structure.dynamics.DeckResponse;
import org.spanlife.structure.dynamics.Modes;
import org.spanlife.structure.frame.CableStayedFrame;
import org.spanlife.structure.frame.Frame;

/** Blocks of random traffic and wind on a cable-stayed bridge, counted into a spectrum for each cable. */
final class Simulation {
    private static final double BLOCK_SECONDS = 600;
    /** For each simulated block, so many more are surveyed, every second of them harsh. */
    private static final int SURVEYS = 24;

    /** Where rare vehicles matter, half as many harsh blocks are simulated besides, and at least so many. */
    private static final int LEAST_PROBES = 24;

    /** The stresses are found for so many samples at once, which fit a processor's cache. */
    private static final int BATCH = 600;
    /** A greater standard error of the damage moves β by more than about 0.1. */
    private static final double GREATEST_ERROR = 0.12;
    /** Above this share of their strength, stays are outside usual practice. */
    private static final double USUAL_STRESS = 0.45;

    private final CableStayedFrame bridge;
    private final String name;
    private final Traffic traffic;
    private final Winds winds;
    private final DamageMethod method;
    private final double strength;
    private final int modeCount;
    private final double damping;
    private final double roughness;
    private final int blocks;
    private final CacheKey key;

    /** The cycles of each cable in a block, and the surveys of its own and of other traffic. */
    private record Counted(double weight, BlockSums[] simulated, BlockSums[] own, BlockSums[] usual) {
        SimulatedDamage.Block of(int cable) {
            return new SimulatedDamage.Block(weight, simulated[cable], own[cable], usual[cable]);
        }
    }

    Simulation(SimulatedLoading loading, CacheKey key) {
        this.key = key;
        bridge = new CableStayedFrame(loading.getStructure());
        name = loading.getName();
        traffic = new Traffic(loading);
        winds = new Winds(loading);
        method = loading.getMethod();
        strength = loading.getWireStrength();
        modeCount = loading.getModes();
        damping = loading.getDamping();
        roughness = loading.getRoughness();
        blocks = loading.getBlocks();
    }

    Spectra run(Execution execution) {
        double[][] kept = execution.kept(key, this::simulate);
        List<Spectrum> spectra = IntStream.range(0, bridge.cables().size())
                .mapToObj(cable -> spectrum(cable, SimulatedDamage.of(kept, SimulatedDamage.ROWS * cable + 1)))
                .toList();
        warn(spectra, execution);
        return new Spectra(spectra, List.of(section(kept[0], spectra)));
    }

    private Section section(double[] hertz, List<Spectrum> spectra) {
        Table.Builder frequencies = Table.builder("modes", "Natural frequencies")
                .column("mode", "Mode")
                .column("frequency", "Frequency", "Hz")
                .column("loading", "Loading");
        IntStream.range(0, hertz.length).forEach(mode -> frequencies.row(mode + 1, hertz[mode], name));
        Table.Builder cables = Table.builder("cableLoading", "Cables, with Seq for a slope of 6")
                .column("cable", "Cable")
                .column("place", "At", "m")
                .column("area", "Area of the pair", "mm²")
                .column("deadForce", "Dead-load force", "kN")
                .column("modulus", "Ernst modulus", "MPa")
                .column("range", "Seq", "MPa")
                .column("scatter", "SD of ln Seq")
                .column("cycles", "Cycles a year")
                .column("loading", "Loading");
        for (int c = 0; c < spectra.size(); c++) {
            CableStayedFrame.Cable cable = bridge.cables().get(c);
            cables.row(
                    c + 1,
                    cable.deckX(),
                    cable.area(),
                    cable.deadForce(),
                    cable.modulus(),
                    spectra.get(c).typicalRange(),
                    spectra.get(c).typicalScatter(),
                    spectra.get(c).cyclesPerYear(),
                    name);
        }
        Table table = cables.build();
        return new Section(
                "Simulated loading",
                Chart.builder("Equivalent stress range along the bridge", "Distance from the left end (m)", "Seq (MPa)")
                        .add(Series.line(name, table.numbers("place"), table.numbers("range")))
                        .build(),
                table,
                frequencies.build());
    }

    /** The stress in MPa under dead load. */
    static double deadStress(CableStayedFrame.Cable cable) {
        return 1000 * cable.deadForce() / cable.area();
    }

    private void warn(List<Spectrum> spectra, Execution execution) {
        double greatest = bridge.cables().stream()
                .mapToDouble(Simulation::deadStress)
                .max()
                .orElseThrow();
        if (greatest > USUAL_STRESS * strength) {
            execution.warn("The dead-load stress reaches " + Numbers.format(greatest) + " MPa, or "
                    + Math.round(100 * greatest / strength)
                    + "% of the wires' strength. The S-N curves know no mean stress, so β is too high.");
        }
        traffic.warning(blocks * BLOCK_SECONDS).ifPresent(execution::warn);
        double error = Spectrum.TYPICAL_SLOPE
                * spectra.stream().mapToDouble(Spectrum::typicalScatter).max().orElseThrow();
        if (method == DamageMethod.MEAN_DAMAGE && error > GREATEST_ERROR) {
            execution.warn("The simulated damage of a cable has a standard error of up to " + Math.round(100 * error)
                    + "%, so its β depends on the seed. Simulate more blocks.");
        }
    }

    private Spectrum spectrum(int cable, SimulatedDamage damage) {
        return damage.spectrum(
                new Count(name, List.of(damage.total()), blocks * BLOCK_SECONDS),
                strength - deadStress(bridge.cables().get(cable)));
    }

    /** The natural frequencies in Hz, and then the numbers of each cable's {@link SimulatedDamage} in turn. */
    private double[][] simulate(Execution execution) {
        Frame frame = bridge.frame(1);
        Modes modes = new Modes(frame, modeCount);
        DeckResponse response = new DeckResponse(frame, modes, bridge.deckNodes(), bridge::stresses);
        double[] places = response.places();
        Survey survey = new Survey(response, traffic, BLOCK_SECONDS);
        double seconds = traffic.crossingTime(places[places.length - 1]) + BLOCK_SECONDS;
        int surveys = method == DamageMethod.MEAN_DAMAGE ? SURVEYS : 0;
        double[] weights = winds.weights();
        List<Counted> counted = execution.map(blocks, block -> {
            execution.report("Simulating traffic and wind", (double) block / blocks);
            RandomStream random = execution.stream(block);
            long seed = random.nextLong();
            List<Traffic.Arrival> arrivals = traffic.arrivals(seconds, seed);
            return new Counted(
                    weights[block],
                    simulate(
                            response,
                            arrivals,
                            winds.blows() ? Optional.of(winds.lift(block, places, random)) : Optional.empty()),
                    survey.count(surveys > 0 ? arrivals : List.of()),
                    survey.count(IntStream.range(0, surveys)
                            .mapToObj(i -> traffic.surveyed(seconds, RandomStream.derive(~seed, i), i % 2 == 1))));
        });
        boolean rare = surveys > 0 && traffic.isUneven(blocks * BLOCK_SECONDS);
        List<Counted> probes = execution.map(rare ? Math.max(LEAST_PROBES, blocks / 2) : 0, probe -> {
            Traffic.Weighted harsh =
                    traffic.surveyed(seconds, execution.fork(0).stream(probe).nextLong(), true);
            BlockSums[] own = survey.count(harsh.arrivals());
            return new Counted(harsh.weight(), simulate(response, harsh.arrivals(), Optional.empty()), own, own);
        });
        List<double[]> rows = new ArrayList<>();
        rows.add(IntStream.range(0, modes.count())
                .mapToDouble(mode -> modes.circularFrequency(mode) / (2 * Math.PI))
                .toArray());
        execution
                .map(
                        bridge.cables().size(),
                        cable -> damage(cable, counted, probes).numbers())
                .forEach(rows::addAll);
        return rows.toArray(double[][]::new);
    }

    private SimulatedDamage damage(int cable, List<Counted> counted, List<Counted> probes) {
        List<SimulatedDamage.Block> all =
                counted.stream().map(each -> each.of(cable)).toList();
        Count count = new Count(
                name,
                all.stream()
                        .map(block -> block.simulated().times(blocks * block.weight()))
                        .toList(),
                blocks * BLOCK_SECONDS);
        return method == DamageMethod.MEAN_DAMAGE
                ? SimulatedDamage.controlled(
                        count, all, probes.stream().map(each -> each.of(cable)).toList())
                : SimulatedDamage.fitted(count);
    }

    /** One block, after the time that traffic needs to fill the bridge. */
    private BlockSums[] simulate(DeckResponse response, List<Traffic.Arrival> arrivals, Optional<float[][]> lift) {
        double[] places = response.places();
        double length = places[places.length - 1];
        double warmUp = traffic.crossingTime(length);
        DeckResponse.Motion motion = response.start(damping, traffic.longestStep());
        Flow flow = new Flow(traffic, arrivals, roughness, length, motion.step());
        lift.ifPresent(forces -> motion.under(forces, Winds.STEP));
        BlockSums[] sums =
                Stream.generate(BlockSums::new).limit(bridge.cables().size()).toArray(BlockSums[]::new);
        Rainflow[] counters = Stream.of(sums).map(Rainflow::new).toArray(Rainflow[]::new);
        DeckResponse.Notes notes = motion.notes(BATCH);
        float[] stresses = new float[BATCH];
        Drive drive = new Drive(flow, motion, warmUp);
        for (int noted = drive.fill(notes); noted > 0; noted = drive.fill(notes)) {
            for (int cable = 0; cable < counters.length; cable++) {
                notes.effect(cable, stresses);
                counters[cable].add(stresses, noted);
            }
        }
        Stream.of(counters).forEach(Rainflow::finish);
        return sums;
    }

    /** The steps of one block. */
    private static final class Drive {
        private final Flow flow;
        private final DeckResponse.Motion motion;
        private final double warmUp;
        private int steps;

        Drive(Flow flow, DeckResponse.Motion motion, double warmUp) {
            this.flow = flow;
            this.motion = motion;
            this.warmUp = warmUp;
        }

        /** Goes on until the notes are full or the block is over, and returns how many samples it has noted. */
        int fill(DeckResponse.Notes notes) {
            double step = motion.step();
            int perSample = (int) Math.max(1, 0.06 / step);
            int noted = 0;
            notes.clear();
            for (; noted < BATCH && steps * step < warmUp + BLOCK_SECONDS; steps++) {
                flow.drive(motion, steps * step);
                boolean read = steps * step >= warmUp && steps % perSample == 0;
                if (read) {
                    flow.rest(motion, steps * step);
                }
                motion.advance();
                if (read) {
                    notes.take();
                    noted++;
                }
            }
            return noted;
        }
    }
}
