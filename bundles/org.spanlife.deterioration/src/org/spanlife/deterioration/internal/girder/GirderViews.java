package org.spanlife.deterioration.internal.girder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spanlife.core.reliability.Estimate;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.result.Block;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Drawing;
import org.spanlife.core.result.Elevation;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Section;
import org.spanlife.core.result.Series;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.CacheKey;
import org.spanlife.core.run.Execution;
import org.spanlife.core.timeline.Clock;
import org.spanlife.core.timeline.Dates;
import org.spanlife.numerics.function.Polyline;
import org.spanlife.numerics.function.Vectors;

/**
 * The sections of a result that show how a girder's curves came about.
 *
 * @param regular the ages at every step of the service life
 */
record GirderViews(String component, Girder girder, GirderPast past, Lifetime lifetime, double[] regular) {
    static final String AGE = "Age on its clock";
    static final String AGE_AXIS = "Age on the girder's clock (years)";

    /** A standard error of β above this is warned of. */
    private static final double ROUGH = 0.07;

    private static final double DISAGREEMENT = 0.15;

    Section byComponent(double target, Execution execution) {
        double[] ages = lifetime.ages;
        Table.Builder table = Table.builder("componentReliability", "β by component")
                .column("girder", "Girder")
                .column("component", "Component")
                .column("limitState", "Limit state")
                .column("year", AGE, "year")
                .column("beta", "β")
                .column("cov", "CoV of Pf")
                .column("governing", "Governs")
                .column("error", "Standard error of β");
        double error = lifetime.error();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph("Each of " + Numbers.format(lifetime.samples.weights.length)
                        + " samples is analysed as a continuous beam at each age. The model and traffic factors are integrated out exactly, so a sample gives a failure probability and not a count. Sampling leaves a standard error of up to "
                        + Numbers.format(Math.ceil(1000 * error) / 1000)
                        + " in a governing β between 0 and 7."),
                new Block.Paragraph("Ages are those on the clock of " + component
                        + ", which work holds or turns back, and are not calendar years. Today it shows "
                        + Numbers.fixed(clock(past.dates.today()).age(), 1) + " years.")));
        for (int mode = 0; mode < 2; mode++) {
            Chart.Builder chart = Chart.builder(
                            component + " in " + GirderCurves.MODES.get(mode) + ", along its length",
                            "Distance from the left end (m)",
                            "Reliability index β")
                    .level("Target", target);
            for (int age = 0; age < ages.length; age++) {
                int governing = lifetime.governing(age, mode, true);
                double[] indices = new double[girder.pieces.size()];
                for (int piece = 0; piece < indices.length; piece++) {
                    indices[piece] = lifetime.index(age, mode, piece);
                    table.row(
                            component,
                            girder.pieces.get(piece).name(),
                            GirderCurves.MODES.get(mode),
                            ages[age],
                            indices[piece],
                            lifetime.cov(age, mode, piece),
                            piece == governing,
                            lifetime.error(age, mode, piece));
                }
                if ((ages.length - 1 - age) % Math.ceilDiv(ages.length, 6) == 0) {
                    chart.add(Series.line(
                            "Age " + Numbers.format(ages[age]),
                            girder.pieces.stream()
                                    .mapToDouble(piece -> piece.start() + piece.length() / 2)
                                    .toArray(),
                            indices));
                }
            }
            blocks.add(chart.build());
        }
        if (error > ROUGH) {
            execution.warn(
                    "A few samples decide the β of " + component + " at some ages. Its standard error reaches "
                            + Numbers.format(Math.round(100 * error) / 100.0)
                            + ", and it may be too high by more if the samples miss a rare way to fail. Take more samples, and compare two seeds.");
        }
        blocks.addAll(List.of(elevation(target), table.build()));
        return new Section("Reliability by component", blocks);
    }

    /** The clock just after the work of a year. */
    private Clock clock(double year) {
        return past.clockAt(Math.nextUp(year), lifetime.samples.onset(true));
    }

    /** An elevation is read by the calendar, so this one runs from today. */
    private Elevation elevation(double target) {
        Dates dates = past.dates;
        double[] years = DoubleStream.concat(
                        DoubleStream.of(dates.today()), DoubleStream.of(regular).filter(year -> year > dates.today()))
                .toArray();
        double[] ages = DoubleStream.of(years).map(year -> clock(year).age()).toArray();
        List<Elevation.Member> members = new ArrayList<>();
        List<Double> supports = new ArrayList<>();
        girder.supportPlaces().forEach(supports::add);
        members.addAll(Drawing.ofSupports(supports).members());
        Elevation.Line whole = members.getFirst().line();
        for (int i = 0; i < girder.pieces.size(); i++) {
            int piece = i;
            Girder.Piece place = girder.pieces.get(i);
            Polyline byAge = new Polyline(
                    lifetime.ages,
                    IntStream.range(0, lifetime.ages.length)
                            .mapToDouble(age -> Math.min(lifetime.index(age, 0, piece), lifetime.index(age, 1, piece)))
                            .toArray());
            members.add(new Elevation.Member(
                    place.name(),
                    new Elevation.Line(
                            place.start() + 0.02 * place.length(),
                            whole.y1(),
                            place.start() + 0.98 * place.length(),
                            whole.y1(),
                            false,
                            whole.thickness()),
                    DoubleStream.of(ages).mapToObj(byAge::at).toList()));
        }
        return new Elevation(
                component + " with no work"
                        + (clock(dates.today()).isBoosted() ? ", and without the gain from past strengthening" : ""),
                DoubleStream.of(years).mapToObj(dates::dateOf).toList(),
                target,
                members);
    }

    Section fits(GirderCurves known, double target, Execution execution) {
        double[] years = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> i * lifetime.ages[lifetime.ages.length - 1] / 100)
                .toArray();
        Chart.Builder curves = Chart.builder(
                        "Lifetime functions of " + component, AGE_AXIS, "Least reliability index β")
                .level("Target", target);
        Table.Builder fits = Table.builder("lifetimeFunctions", "Fits")
                .column("girder", "Girder")
                .column("limitState", "Limit state")
                .column("function", "β by the age t")
                .column("error", "Greatest error, at and between the ages")
                .column("governing", "Governing at the end");
        for (int mode = 0; mode < 2; mode++) {
            String name = GirderCurves.MODES.get(mode);
            LifetimeFunction function = known.functions.get(mode);
            if (function.greatestError() > DISAGREEMENT) {
                execution.warn("The lifetime function of " + component + " in " + name + " may be off by "
                        + Numbers.format(function.greatestError())
                        + ", as its β bends sharply within a year, or rises with age.");
            }
            curves.add(Series.line(
                            "Fit, " + name,
                            years,
                            DoubleStream.of(years).map(function::at).toArray()))
                    .add(new Series(
                            "Samples, " + name, Series.Style.POINTS, lifetime.ages, lifetime.least(mode, true)));
            fits.row(
                    component,
                    name,
                    function.form(),
                    function.greatestError(),
                    girder.pieces
                            .get(lifetime.governing(lifetime.ages.length - 1, mode, true))
                            .name());
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph("Corrosion of " + component + " is taken to start at an age of "
                        + Numbers.format(lifetime.samples.onset(true))
                        + ", when one sample in ten has begun to corrode somewhere."),
                curves.build(),
                fits.build()));
        blocks.addAll(DoubleStream.of(lifetime.plateAreas).sum() > 0 ? plates(known) : List.of());
        Table.Builder initiation = Table.builder("initiation", "Probability that corrosion has started")
                .column("girder", "Girder")
                .column("year", AGE, "year")
                .column("probability", "Probability");
        DoubleStream.of(lifetime.ages)
                .forEach(age ->
                        initiation.row(component, age, lifetime.samples.initiated(age, lifetime.samples.weights)));
        blocks.add(initiation.build());
        return new Section("Lifetime functions", blocks);
    }

    private List<Block> plates(GirderCurves known) {
        double[] largest = lifetime.plateAreas;
        Chart.Builder chart = Chart.builder("Gain from plates on " + component, AGE_AXIS, "Rise of β");
        Table.Builder byAge = Table.builder("plateGainByAge", "Gain by plate area and age")
                .column("girder", "Girder")
                .column("limitState", "Limit state")
                .column("area", "Area", "mm²")
                .column("age", AGE, "year")
                .column("gain", "Rise of β");
        Table.Builder least = Table.builder("plateGain", "Gain by plate area, the least over the ages")
                .column("girder", "Girder")
                .column("limitState", "Limit state")
                .column("area", "Area", "mm²")
                .column("gain", "Rise of β");
        for (int mode = 0; mode < 2; mode++) {
            String name = GirderCurves.MODES.get(mode);
            PlateGain gain = known.gains.get(mode);
            for (double area : Vectors.times(Lifetime.PLATE_SHARES, largest[mode])) {
                least.row(component, name, area, gain.applyAsDouble(area, area));
                if (area > 0) {
                    double[] gains = DoubleStream.of(lifetime.ages)
                            .map(gain.byAge(area, area))
                            .toArray();
                    for (int age = 0; age < gains.length; age++) {
                        byAge.row(component, name, area, lifetime.ages[age], gains[age]);
                    }
                    if (area == largest[mode] || area == largest[mode] / 4) {
                        chart.add(Series.line(Numbers.format(area) + " mm², for " + name, lifetime.ages, gains));
                    }
                }
            }
        }
        return List.of(chart.build(), byAge.build(), least.build());
    }

    /** The governing component solved directly at three ages. The evidence is left out on both sides. */
    Section directCheck(GirderCurves prior, VariableSet variables, Solver solver, CacheKey key, Execution execution) {
        Table.Builder table = Table.builder(
                        "directCheck",
                        "Checked by importance sampling" + (past.hasEvidence() ? ", before the evidence" : ""))
                .column("girder", "Girder")
                .column("limitState", "Limit state")
                .column("year", AGE, "year")
                .column("component", "Component")
                .column("fitted", "β of the fit")
                .column("direct", "β solved directly")
                .column("cov", "Its CoV of Pf");
        IntUnaryOperator ageOf =
                check -> lifetime.numberOf(regular[(int) Math.round((regular.length - 1) * (0.2 + 0.4 * (check % 3)))]);
        double[][] estimates = execution.kept(
                key.with("direct check"),
                own -> own.map(6, check -> {
                            Estimate direct = solver.solve(
                                    variables.problem(girder.mode(
                                            lifetime.governing(ageOf.applyAsInt(check), check / 3, false),
                                            check >= 3,
                                            lifetime.ages[ageOf.applyAsInt(check)])),
                                    own.fork(check).inner());
                            return new double[] {direct.beta(), direct.cov(), direct.converged() ? 1 : 0};
                        })
                        .toArray(double[][]::new));
        for (int mode = 0; mode < 2; mode++) {
            LifetimeFunction function = prior.functions.get(mode);
            for (int check = 3 * mode; check < 3 * mode + 3; check++) {
                int age = ageOf.applyAsInt(check);
                double beta = estimates[check][0];
                double fitted = function.at(lifetime.ages[age]);
                table.row(
                        component,
                        GirderCurves.MODES.get(mode),
                        lifetime.ages[age],
                        girder.pieces.get(lifetime.governing(age, mode, false)).name(),
                        fitted,
                        beta,
                        estimates[check][1]);
                if (estimates[check][2] == 0 || Math.abs(fitted - beta) > DISAGREEMENT) {
                    execution.warn("The direct solution does not confirm the " + GirderCurves.MODES.get(mode)
                            + " index of " + component + " at an age of " + Numbers.format(lifetime.ages[age]) + ": "
                            + Numbers.format(beta) + " against " + Numbers.format(fitted)
                            + ". Take more samples.");
                }
            }
        }
        return new Section("Lifetime functions", table.build());
    }
}
