package org.spanlife.fatigue.internal.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Gamma;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Execution;
import org.spanlife.fatigue.Rainflow;
import org.spanlife.fatigue.WindField;
import org.spanlife.fatigue.model.SimulatedLoading;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.numerics.distribution.Marginals;
import org.spanlife.numerics.random.RandomStream;
import org.spanlife.structure.dynamics.DeckResponse;
import org.spanlife.structure.dynamics.Modes;
import org.spanlife.structure.dynamics.Vehicle;
import org.spanlife.structure.frame.CableStayedFrame;
import org.spanlife.structure.frame.Frame;

/** Blocks of random traffic and wind on a cable-stayed bridge, counted into a spectrum for each cable. */
final class Simulation {
    private static final double BLOCK_SECONDS = 600;
    private static final double AIR_T_PER_M3 = 1.225e-3;
    private static final double WIND_STEP = 0.1;
    private static final int WIND_STEPS = 8192;
    /** The road's profile has no waves longer than about this, in m. */
    private static final double PROFILE_LENGTH = 15;

    private final CableStayedFrame bridge;
    private final List<Double> lanes;
    private final List<VehicleKind> kinds;
    private final List<double[]> directions;
    private final Optional<Marginal> windSpeed;
    private final DoubleFunction<WindField> wind;
    private final double speed;
    private final double leastGap;
    private final double profileDeviation;
    private final double liftPerSpeed;
    private final int modeCount;
    private final double damping;
    private final int blocks;

    private record VehicleKind(double share, Marginal weight, double frequency, double damping) {}

    Simulation(SimulatedLoading loading) {
        bridge = new CableStayedFrame(loading.getStructure());
        lanes = List.copyOf(loading.getLaneVolumes());
        kinds = loading.getVehicles().stream()
                .map(each -> new VehicleKind(
                        each.getShare(),
                        Marginals.lognormal(each.getWeight(), each.getWeight() * each.getCov()),
                        each.getFrequency(),
                        each.getDamping()))
                .toList();
        directions = loading.getDirections().isEmpty()
                ? List.of(new double[] {100, 0})
                : loading.getDirections().stream()
                        .map(each -> new double[] {each.getShare(), each.getAngle()})
                        .toList();
        double cov = Math.sqrt(Gamma.value(1 + 2 / loading.getWindShape())
                        / Math.pow(Gamma.value(1 + 1 / loading.getWindShape()), 2)
                - 1);
        windSpeed = Optional.of(loading.getMeanWind())
                .filter(mean -> mean > 0)
                .map(mean -> Marginals.weibull(mean, mean * cov));
        double turbulence = loading.getTurbulence();
        double length = loading.getGustLength();
        double decay = loading.getCoherenceDecay();
        wind = mean -> new WindField(mean, turbulence * mean, length, decay);
        speed = loading.getSpeed() / 3.6;
        leastGap = loading.getLeastGap();
        // A first-order process whose spectrum is G(n0)·(n0/n)² for short waves.
        profileDeviation = Math.PI * 0.1 * Math.sqrt(loading.getRoughness() * 1e-6 * PROFILE_LENGTH);
        liftPerSpeed = AIR_T_PER_M3 / 2 * loading.getDeckWidth() * loading.getLiftSlope();
        modeCount = loading.getModes();
        damping = loading.getDamping();
        blocks = loading.getBlocks();
    }

    Spectra run(Execution execution) {
        Frame frame = bridge.frame(1);
        Modes modes = new Modes(frame, modeCount);
        DeckResponse response = new DeckResponse(frame, modes, bridge.deckNodes(), bridge::stresses);
        List<BlockSums[]> counted = execution.map(blocks, block -> {
            execution.report("Simulating traffic and wind", (double) block / blocks);
            return simulate(response, (block + 0.5) / blocks, execution.stream(block));
        });
        List<Spectrum> spectra = IntStream.range(0, bridge.cables().size())
                .mapToObj(cable -> BlockSums.spectrum(
                        counted.stream().map(sums -> sums[cable]).toList(), BLOCK_SECONDS))
                .toList();
        Table.Builder frequencies = Table.builder("modes", "Natural frequencies")
                .column("mode", "Mode")
                .column("frequency", "Frequency", "Hz");
        IntStream.range(0, modes.count())
                .forEach(mode -> frequencies.row(mode + 1, modes.circularFrequency(mode) / (2 * Math.PI)));
        Table.Builder cables = Table.builder("cableLoading", "Cables, with Seq for a slope of 6")
                .column("cable", "Cable")
                .column("place", "At", "m")
                .column("area", "Area of the pair", "mm²")
                .column("deadForce", "Dead-load force", "kN")
                .column("modulus", "Ernst modulus", "MPa")
                .column("range", "Median Seq", "MPa")
                .column("scatter", "SD of ln Seq")
                .column("cycles", "Cycles a year");
        for (int c = 0; c < spectra.size(); c++) {
            CableStayedFrame.Cable cable = bridge.cables().get(c);
            DoubleBinaryOperator log = spectra.get(c).logRange();
            cables.row(
                    c + 1,
                    cable.deckX(),
                    cable.area(),
                    cable.deadForce(),
                    cable.modulus(),
                    Math.exp(log.applyAsDouble(6, 0)),
                    log.applyAsDouble(6, 1) - log.applyAsDouble(6, 0),
                    spectra.get(c).cyclesPerYear());
        }
        Table table = cables.build();
        return new Spectra(
                spectra,
                List.of(new Section(
                        "Simulated loading",
                        Chart.builder(
                                        "Equivalent stress range along the bridge",
                                        "Distance from the left end (m)",
                                        "Median Seq (MPa)")
                                .add(Series.line("Seq", table.numbers("place"), table.numbers("range")))
                                .build(),
                        table,
                        frequencies.build())));
    }

    /** One block, after the time that traffic needs to fill the bridge. Its wind speed is the one with this share of the time below it. */
    private BlockSums[] simulate(DeckResponse response, double windShare, RandomStream random) {
        double[] places = response.places();
        double length = places[places.length - 1];
        double mean = windSpeed.map(each -> each.quantile(windShare)).orElse(0.0);
        double square =
                mean * Math.abs(Math.cos(Math.toRadians(pick(directions, direction -> direction[0], random)[1])));
        double[][] gusts = mean > 0
                ? wind.apply(mean).simulate(places, WIND_STEP, WIND_STEPS, random)
                : new double[places.length][WIND_STEPS];
        DeckResponse.Motion motion = response.start(
                damping,
                Math.min(
                        0.02,
                        0.04
                                / kinds.stream()
                                        .mapToDouble(VehicleKind::frequency)
                                        .max()
                                        .orElseThrow()));
        double step = motion.step();
        BlockSums[] sums =
                Stream.generate(BlockSums::new).limit(bridge.cables().size()).toArray(BlockSums[]::new);
        List<Rainflow> counters = Stream.of(sums).map(Rainflow::new).toList();
        List<Vehicle> vehicles = new ArrayList<>();
        double[] due = lanes.stream()
                .mapToDouble(volume -> random.nextDouble() * 86_400 / volume)
                .toArray();
        double kept = Math.exp(-speed * step / PROFILE_LENGTH);
        double warmUp = length / speed;
        int perSample = (int) Math.max(1, 0.06 / step);
        for (long n = 0; n * step < warmUp + BLOCK_SECONDS; n++) {
            for (int lane = 0; lane < due.length; lane++) {
                if (due[lane] <= n * step) {
                    VehicleKind kind = pick(kinds, VehicleKind::share, random);
                    vehicles.add(new Vehicle(
                            kind.weight().fromStandard(random.nextGaussian()),
                            kind.frequency(),
                            kind.damping(),
                            lane % 2 == 0 ? 0 : length,
                            lane % 2 == 0 ? speed : -speed));
                    due[lane] += leastGap + random.nextExponential() * (86_400 / lanes.get(lane) - leastGap);
                }
            }
            vehicles.removeIf(vehicle -> vehicle.place() < 0 || vehicle.place() > length);
            vehicles.forEach(vehicle -> vehicle.drive(
                    motion,
                    kept * vehicle.road() + profileDeviation * Math.sqrt(1 - kept * kept) * random.nextGaussian()));
            double moment = n * step / WIND_STEP;
            for (int node = 0; node < places.length; node++) {
                double gust = gusts[node][(int) moment % WIND_STEPS] * (1 - moment % 1)
                        + gusts[node][((int) moment + 1) % WIND_STEPS] * (moment % 1);
                motion.pushNode(
                        node,
                        liftPerSpeed
                                * square
                                * gust
                                * (places[Math.min(node + 1, places.length - 1)] - places[Math.max(node - 1, 0)])
                                / 2);
            }
            motion.advance();
            if (n * step >= warmUp && n % perSample == 0) {
                double[] stresses = motion.effects();
                IntStream.range(0, stresses.length)
                        .forEach(cable -> counters.get(cable).add(stresses[cable]));
            }
        }
        counters.forEach(Rainflow::finish);
        return sums;
    }

    private static <T> T pick(List<T> options, ToDoubleFunction<T> share, RandomStream random) {
        double left = random.nextDouble() * options.stream().mapToDouble(share).sum();
        for (T option : options) {
            left -= share.applyAsDouble(option);
            if (left < 0) {
                return option;
            }
        }
        return options.getLast();
    }
}
