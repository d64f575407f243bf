package org.spanlife.planning.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Result;
import org.spanlife.core.result.Table;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.run.Task;
import org.spanlife.core.validation.Problems;
import org.spanlife.planning.model.ForecastStudy;
import org.spanlife.planning.timeline.Life;
import org.spanlife.planning.timeline.LifeCycle;
import org.spanlife.planning.timeline.Plan;
import org.spanlife.planning.timeline.WeakestLink;

/** The reliability of every component if nothing is done. */
public final class ForecastStudyType implements StudyType<ForecastStudy> {
    private static final int MOST_LINES = 12;

    @Override
    public Class<ForecastStudy> settingsType() {
        return ForecastStudy.class;
    }

    @Override
    public void validate(ForecastStudy study, Problems problems) {
        Bridge bridge = Elements.modelOf(study).getBridge();
        problems.require(
                bridge != null && bridge.getComponents().stream().anyMatch(LifeCycle::takesPart),
                study,
                null,
                "has nothing to forecast; add a bridge with a component that has a deterioration model or a hazard");
    }

    @Override
    public Task<Result.Builder> prepare(ForecastStudy study, Preparation preparation) {
        Task<LifeCycle> lifeCycle = LifeCycle.prepare(preparation);
        return execution -> {
            LifeCycle cycle = lifeCycle.run(execution.fork(0));
            Life life = cycle.follow(new Plan(cycle.parts().stream()
                    .map(_ -> new Plan.ForPart(List.of(), Optional.empty()))
                    .toList()));
            Result.Builder result = Result.builder();
            if (!life.reliability().tracks().isEmpty()) {
                forecast(cycle, life, result);
            }
            cycle.explanation().forEach(result::section);
            return result;
        };
    }

    private static void forecast(LifeCycle cycle, Life life, Result.Builder result) {
        Table.Builder rows = Table.builder("forecast", "By component")
                .column("component", "Component")
                .column("initialBeta", "β when new")
                .column("finalBeta", "β at the end")
                .column("reliableLife", "Reaches the target in year");
        Chart.Builder chart = Chart.builder("The least reliable components", "Year", "Reliability index β")
                .level("Target", cycle.target());
        List<Integer> rated = IntStream.range(0, cycle.parts().size())
                .filter(i -> cycle.parts().get(i).isRated())
                .boxed()
                .toList();
        rated.forEach(i -> rows.row(
                cycle.parts().get(i).name(),
                cycle.expected().get(i).at(0),
                life.tracks().get(i).least(),
                cycle.expected().get(i).ageAt(cycle.target(), 0, cycle.horizon())));
        rated.stream()
                .sorted(Comparator.comparingDouble(i -> life.tracks().get(i).least()))
                .limit(MOST_LINES)
                .forEach(i -> chart.add(new WeakestLink(List.of(life.tracks().get(i)))
                        .line(cycle.parts().get(i).name())));
        Table table = rows.build();
        result.figure("initialBeta", "β when new", "", life.reliability().at(0))
                .figure("finalBeta", "β at the end", "", life.reliability().least())
                .figure(
                        "reliableLife",
                        "Reaches the target in year",
                        "",
                        Arrays.stream(table.numbers("reliableLife"))
                                .filter(Double::isFinite)
                                .min()
                                .orElse(Double.NaN))
                .section(
                        "Without work",
                        chart.build(),
                        new PlanViews(cycle).elevation(Appraisal.of("no work", life, cycle)),
                        table);
    }
}
