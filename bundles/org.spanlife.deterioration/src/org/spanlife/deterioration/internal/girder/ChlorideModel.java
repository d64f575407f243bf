package org.spanlife.deterioration.internal.girder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.model.intervention.BondPlates;
import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.model.variable.VariableFactory;
import org.spanlife.core.reliability.Distributions;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.result.Section;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.Task;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.DeteriorationModel;
import org.spanlife.core.validation.Problems;
import org.spanlife.deterioration.model.ChlorideCorrosion;
import org.spanlife.deterioration.model.DeteriorationPackage;
import org.spanlife.deterioration.model.Finding;
import org.spanlife.deterioration.model.Inspection;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.structure.model.ConcreteSection;
import org.spanlife.structure.model.StructurePackage;

/** Chloride corrosion of a continuous concrete girder. */
public final class ChlorideModel implements DeteriorationModel<ChlorideCorrosion> {
    private static final double CHECK_COV = 0.1;
    private static final long CHECK_CALLS = 40_000;

    @Override
    public Class<ChlorideCorrosion> settingsType() {
        return ChlorideCorrosion.class;
    }

    @Override
    public void validate(ChlorideCorrosion settings, Problems problems) {
        settings.getSections().forEach(section -> validate(section, problems));
        List<Integer> supports = Girder.supports(settings);
        problems.require(
                !supports.contains(-1),
                settings,
                DeteriorationPackage.Literals.CHLORIDE_CORROSION__SPANS,
                "support " + (supports.indexOf(-1) + 1)
                        + " is not at the end of a component; make the components' lengths add up to each span");
        problems.require(
                settings.getSpallingLoss() > settings.getCrackingLoss(),
                settings,
                DeteriorationPackage.Literals.CHLORIDE_CORROSION__SPALLING_LOSS,
                "is not above the loss at cracking; make it larger");
        for (Inspection inspection : settings.getInspections()) {
            problems.require(
                    inspection.getComponent() <= settings.getComponents().size(),
                    inspection,
                    DeteriorationPackage.Literals.INSPECTION__COMPONENT,
                    "is beyond the girder; make it at most "
                            + settings.getComponents().size());
            problems.require(
                    inspection.isSetDepth() == (inspection.getFinding() == Finding.CHLORIDE),
                    inspection,
                    DeteriorationPackage.Literals.INSPECTION__DEPTH,
                    "belongs to a chloride sample and to nothing else; give or remove it");
        }
        List<Object> variables = Stream.of(Girder.Input.values())
                .map(input -> settings.eGet(input.field()))
                .toList();
        for (Girder.Input input : List.of(Girder.Input.MODEL, Girder.Input.TRAFFIC)) {
            Object variable = settings.eGet(input.field());
            problems.require(
                    Collections.frequency(variables, variable) == 1
                            && Elements.modelOf(settings).getCorrelations().stream()
                                    .noneMatch(pair -> pair.getFirst() == variable || pair.getSecond() == variable),
                    settings,
                    input.field(),
                    "is integrated on its own; give it a variable that is used for nothing else here, and not correlated");
        }
        if (problems.isSound(settings.getModelFactor())) {
            Marginal factor = Distributions.of(settings.getModelFactor());
            problems.require(
                    factor.mean() > 0 && factor.standardDeviation() >= 0.02 * factor.mean(),
                    settings,
                    Girder.Input.MODEL.field(),
                    "needs a positive mean and a coefficient of variation of at least 0.02; no formula for capacity is surer than that");
        }
    }

    private static void validate(ConcreteSection section, Problems problems) {
        double webs = section.getWebs() * section.getWebThickness();
        double barRoom = Math.max(section.getBottomThickness() > 0 ? section.getBottomWidth() : 0, webs);
        if (section.getTopThickness() + section.getBottomThickness() >= section.getDepth()) {
            problems.error(
                    section,
                    StructurePackage.Literals.CONCRETE_SECTION__DEPTH,
                    "leaves no web between the flanges; check that all three are in m");
        } else if (section.getTopThickness() > 0 && section.getTopWidth() < webs
                || section.getBottomThickness() > 0 && section.getBottomWidth() < webs) {
            problems.error(
                    section,
                    StructurePackage.Literals.CONCRETE_SECTION__WEB_THICKNESS,
                    "makes the webs wider than a flange; correct one of them");
        } else if (section.getBottomBars() * Math.pow(section.getBarDiameter() / 1000, 2)
                > barRoom * section.getDepth() / 4) {
            problems.error(
                    section,
                    StructurePackage.Literals.CONCRETE_SECTION__BOTTOM_BARS,
                    "are more than the section has room for; check their number and diameter");
        }
    }

    @Override
    public Task<Ageing> prepare(ChlorideCorrosion settings, Component component, Preparation preparation) {
        Girder girder = new Girder(settings);
        VariableSet variables = preparation.variables();
        List<Measurement> measurements =
                settings.getInspections().stream().map(Measurement::of).toList();
        Bridge bridge = preparation.model().getBridge();
        double target = bridge.getTargetBeta();
        double[] ages = IntStream.rangeClosed(0, bridge.getServiceLife())
                .filter(age -> age % settings.getStep() == 0 || age == bridge.getServiceLife())
                .asDoubleStream()
                .toArray();
        List<BondPlates> plates = component.getInterventions().stream()
                .flatMap(each -> each.getEffects().stream())
                .filter(BondPlates.class::isInstance)
                .map(BondPlates.class::cast)
                .toList();
        double[] areas = {
            plates.stream().mapToDouble(BondPlates::getSoffitArea).max().orElse(0),
            plates.stream().mapToDouble(BondPlates::getWebArea).max().orElse(0)
        };
        SolverSettings direct = VariableFactory.eINSTANCE.createSolverSettings();
        direct.setMethod("is");
        direct.setTargetCov(CHECK_COV);
        direct.setMaxCalls(CHECK_CALLS);
        Optional<Solver> check =
                Optional.of(direct).filter(_ -> settings.isDirectCheck()).map(each -> preparation.solver(each, ""));
        int samples = settings.getSamples();
        String name = component.getName();
        return execution -> {
            Lifetime lifetime = new Lifetime(
                    girder, variables.joint(girder.variables), measurements, ages, areas, samples, execution);
            GirderAgeing ageing = new GirderAgeing(lifetime, girder.length(), areas);
            GirderViews views = new GirderViews(name, girder, lifetime, ageing);
            List<Section> sections =
                    new ArrayList<>(List.of(views.byComponent(target, execution), views.fits(target, areas)));
            check.ifPresent(
                    solver -> sections.add(views.directCheck(variables, solver, !measurements.isEmpty(), execution)));
            if (!measurements.isEmpty()) {
                sections.add(views.updating(target));
            }
            return ageing.explainedBy(sections);
        };
    }
}
