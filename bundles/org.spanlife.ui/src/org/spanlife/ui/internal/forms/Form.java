package org.spanlife.ui.internal.forms;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.base.Extension;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.reliability.Distributions;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.result.Series;
import org.spanlife.numerics.distribution.Marginal;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.app.WrappedText;
import org.spanlife.ui.internal.document.Document;
import org.spanlife.ui.internal.editor.Outline;
import org.spanlife.ui.internal.results.ChartView;

/** The page for one element or one list, made from the metamodel. */
public final class Form {
    private static final int DENSITY_POINTS = 200;

    private final Document document;
    private final Composite area;
    private final Consumer<EObject> navigate;
    private final Consumer<Study> run;
    private FieldList fields;

    public Form(Composite parent, Document document, Consumer<EObject> navigate, Consumer<Study> run) {
        this.document = document;
        this.navigate = navigate;
        this.run = run;
        area = Widgets.panel(parent, 1);
        Widgets.fill(area);
    }

    public void show(EObject owner, EReference list) {
        Composite page = begin(Fields.label(list), Fields.help(list));
        new Grid(page, document, owner, list, true, navigate);
        area.layout();
    }

    /** @param above adds to the top of the page */
    public void show(EObject element, Consumer<Composite> above) {
        boolean foreign = element instanceof Extension standIn && standIn.getUnavailable() != null;
        Composite page = element instanceof Model
                ? begin("Overview", "What the model still lacks, and what in it is assumed.")
                : begin(
                        Fields.label(element.eClass()),
                        foreign
                                ? "Its plug-in is not installed. Its content is kept, and saved back unchanged."
                                : Fields.help(element.eClass()));
        above.accept(page);
        WrappedText fault = Widgets.text(page, "", "fault");
        Runnable showFault = () -> {
            fault.setText(FieldList.messages(document, element, Optional.empty()));
            if (Widgets.show(fault, !fault.getText().isEmpty())) {
                Widgets.reflow(fault);
            }
        };
        showFault.run();
        document.onChange(fault, showFault);
        if (element instanceof Study study) {
            Widgets.button(page, "Run This Study", () -> run.accept(study));
        } else if (element instanceof RandomVariable variable) {
            previewDensity(page, variable);
        }
        fields = new FieldList(page, document, navigate);
        FieldList.shown(element).stream()
                .filter(field -> !foreign && !Outline.isGroup(field))
                .forEach(field -> fields.add(element, field));
        area.layout();
    }

    public void focus(EObject element, Optional<EStructuralFeature> field) {
        if (fields != null) {
            fields.focus(element, field);
        }
    }

    /** A page of other content. */
    public void show(String title, String help, Consumer<Composite> content) {
        content.accept(begin(title, help));
        area.layout();
    }

    private Composite begin(String title, String help) {
        Widgets.clear(area);
        fields = null;
        Composite page = Widgets.page(area);
        Widgets.heading(page, title, 4);
        Widgets.text(page, help, "help");
        return page;
    }

    private void previewDensity(Composite page, RandomVariable variable) {
        ChartView view = new ChartView(page, density(variable), 170, _ -> {});
        Object[] drawn = {document.state()};
        document.onChange(view.control(), () -> {
            if (drawn[0] != document.state()) {
                drawn[0] = document.state();
                view.show(density(variable));
            }
        });
    }

    private static Chart density(RandomVariable variable) {
        String unit = Objects.requireNonNullElse(variable.getUnit(), "");
        try {
            Marginal marginal = Distributions.of(variable);
            double from = marginal.quantile(1e-4);
            double width = marginal.inverseSurvival(1e-4) - from;
            double[] x = IntStream.rangeClosed(0, DENSITY_POINTS)
                    .mapToDouble(i -> from + width * (1.1 * i / DENSITY_POINTS - 0.05))
                    .toArray();
            return Chart.builder(
                            "",
                            Stream.of(
                                            "Mean " + Numbers.format(marginal.mean()),
                                            "5% below " + Numbers.format(marginal.quantile(0.05)),
                                            "5% above " + Numbers.format(marginal.inverseSurvival(0.05)))
                                    .map(part -> (part + " " + unit).strip())
                                    .collect(Collectors.joining(";  ")),
                            "Density")
                    .add(Series.line(
                            "Density",
                            x,
                            Arrays.stream(x).map(marginal::density).toArray()))
                    .build();
        } catch (IllegalArgumentException incomplete) {
            return Chart.builder("", "The density appears once the parameters are complete.", "Density")
                    .build();
        }
    }
}
