package org.spanlife.network.internal.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Division;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.core.validation.Problems;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.Build;
import org.spanlife.network.model.Commitment;
import org.spanlife.network.model.NetworkPackage;
import org.spanlife.network.model.NetworkStudy;
import org.spanlife.network.model.Treatment;

/** Checks a network study, and divides its bridges into pieces of work. */
public final class NetworkStudyType implements StudyType<NetworkStudy> {
    private static final int BRIDGES_PER_PIECE = 100;

    @Override
    public Class<NetworkStudy> settingsType() {
        return NetworkStudy.class;
    }

    @Override
    public void validate(NetworkStudy study, Problems problems) {
        problems.require(
                !study.getBudgets().isEmpty() || study.isSetTargetCondition(),
                study,
                NetworkPackage.Literals.NETWORK_STUDY__BUDGETS,
                "is empty; give a budget, or a target condition");
        problems.require(
                study.getBudgets().size() <= study.getYears(),
                study,
                NetworkPackage.Literals.NETWORK_STUDY__BUDGETS,
                "has more values than the programme has years; remove the rest");
        Set<String> open =
                study.getInventory().getAssets().stream().map(Asset::getKey).collect(Collectors.toSet());
        for (Commitment each : study.getCommitments()) {
            problems.require(
                    open.remove(each.getBridge()),
                    each,
                    NetworkPackage.Literals.COMMITMENT__BRIDGE,
                    "is not in the inventory, or is committed twice; give the key of another bridge");
            problems.require(
                    treatmentOf(each, study) >= 0,
                    each,
                    NetworkPackage.Literals.COMMITMENT__INTERVENTION,
                    "is not among the treatments; add it to them");
            problems.require(
                    each.getYear() >= study.getFirstYear() && each.getYear() < study.getFirstYear() + study.getYears(),
                    each,
                    NetworkPackage.Literals.COMMITMENT__YEAR,
                    "is outside the programme; give one of its years");
        }
    }

    private static int treatmentOf(Commitment commitment, NetworkStudy study) {
        return study.getTreatments().stream()
                .map(Treatment::getIntervention)
                .toList()
                .indexOf(commitment.getIntervention());
    }

    @Override
    public Task<Result.Builder> prepare(NetworkStudy study, Preparation preparation) {
        preparation.cite(study.getInventory());
        preparation.cite(study.getReplacement());
        study.getTreatments().forEach(each -> preparation.cite(each.getIntervention()));
        Appraiser appraiser = new Appraiser(study, preparation);
        if (!appraiser.valuesCost()) {
            throw new BadInputException(Elements.describe(study) + ": the model has no calculator of cost; add one");
        }
        if (study.isSetCarbonCap() && !appraiser.countsCarbon()) {
            throw new BadInputException(Elements.describe(study) + ": no calculator counts '"
                    + study.getCarbonCategory() + "' for the treatments; add one, or remove the carbon cap");
        }
        Map<Build, Double> rates = new EnumMap<>(Build.class);
        study.getInventory().getDeclines().forEach(each -> rates.put(each.getBuild(), each.getRate()));
        List<Site> sites = study.getInventory().getAssets().stream()
                .map(asset -> Site.of(asset, rates.get(asset.getBuild()), study))
                .toList();
        List<String> keys = sites.stream().map(Site::key).toList();
        Map<Integer, Project> commitments = study.getCommitments().stream()
                .collect(Collectors.toMap(
                        each -> keys.indexOf(each.getBridge()),
                        each -> new Project(treatmentOf(each, study), each.getYear() - study.getFirstYear())));
        List<Double> given = study.getBudgets();
        Network network = new Network(
                sites,
                appraiser,
                commitments,
                IntStream.range(0, given.isEmpty() ? 0 : study.getYears())
                        .mapToDouble(year -> given.get(Math.min(year, given.size() - 1)))
                        .toArray(),
                Fields.optional(study.isSetTargetCondition(), study.getTargetCondition()),
                study.getConditionFloor(),
                study.isSetCarbonCap() ? study.getCarbonCap() : Double.POSITIVE_INFINITY,
                study.getFirstYear(),
                preparation.model().getCurrency());
        Division pieces = preparation.divide(
                Math.ceilDiv(sites.size(), BRIDGES_PER_PIECE),
                (piece, _) -> Outcome.flatten(IntStream.range(
                                piece * BRIDGES_PER_PIECE, Math.min(sites.size(), (piece + 1) * BRIDGES_PER_PIECE))
                        .mapToObj(i -> appraiser.outcomes(sites.get(i), Optional.ofNullable(commitments.get(i))))));
        return execution -> network.plan(
                pieces.run(execution).stream()
                        .flatMap(row -> Outcome.unflatten(row).stream())
                        .toList(),
                execution);
    }
}
