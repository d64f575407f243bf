package org.spanlife.ui.internal.results;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.spanlife.core.meta.Literals;
import org.spanlife.core.result.Alternative;
import org.spanlife.core.result.Chart;
import org.spanlife.core.result.Section;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.app.WrappedText;

/** A chart whose points are plans: filter them, pick one, pin some to compare, and save one into the model. */
final class PlanPicker {

    private final Map<String, Alternative> plans = new LinkedHashMap<>();
    private final Set<String> pinned = new LinkedHashSet<>();
    private final Text budget;
    private final Text leastBeta;
    private final WrappedText count;
    private final ChartView view;
    private final Combo chooser;
    private final Button pin;
    private final Button saver;
    private final Composite details;
    private Set<String> visible = Set.of();
    private List<String> compared = List.of();
    private String picked = "";

    PlanPicker(Composite parent, Chart chart, List<Alternative> alternatives, Consumer<Alternative> save) {

        alternatives.forEach(plan -> plans.put(plan.key(), plan));
        Composite filters = Widgets.panel(parent, 5);
        budget = filter(filters, "Cost at most");
        leastBeta = filter(filters, "β at least");
        count = Widgets.text(filters, "", "help");
        view = new ChartView(parent, chart, 330, this::pick);
        Composite tools = Widgets.panel(parent, 5);
        Widgets.label(tools, "Plan", "plain");
        chooser = Widgets.dropDown(tools, 220);
        chooser.addListener(SWT.Selection, _ -> pick(chooser.getText()));
        pin = Widgets.button(tools, "Pin to Compare", () -> {
            if (!pinned.remove(picked)) {
                pinned.add(picked);
            }
            showPicked();
        });
        Widgets.button(tools, "Unpin All", () -> {
            pinned.clear();
            showPicked();
        });
        saver = Widgets.button(tools, "Save as Strategy…", () -> save.accept(plans.get(picked)));
        details = Widgets.panel(parent, 1);
        applyFilters();
    }

    private Text filter(Composite parent, String label) {
        Widgets.label(parent, label, "plain");
        Text text = new Text(parent, SWT.BORDER);
        text.setData("field", label);
        GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, _ -> applyFilters());
        return text;
    }

    private void applyFilters() {
        try {
            double most = limit(budget, Double.POSITIVE_INFINITY);
            double least = limit(leastBeta, Double.NEGATIVE_INFINITY);
            List<String> kept = plans.values().stream()
                    .filter(plan -> plan.cost() <= most && !(plan.beta() < least))
                    .map(Alternative::key)
                    .toList();
            visible = Set.copyOf(kept);
            view.filter(key -> visible.contains(key) || !plans.containsKey(key));
            chooser.setItems(kept.subList(0, Math.min(500, kept.size())).toArray(String[]::new));
            showPicked();
            count.setText(kept.size() + " of " + plans.size()
                    + " plans. Click a point, drag to zoom, double-click to zoom out.");
        } catch (IllegalArgumentException e) {
            count.setText("Not taken: " + e.getMessage());
        }
    }

    private static double limit(Text text, double none) {
        return text.getText().isBlank()
                ? none
                : (Double) Literals.parse(
                        EcorePackage.Literals.EDOUBLE, text.getText().replaceAll(",(?=\\d{3}\\b)", ""));
    }

    private void pick(String key) {
        if (visible.contains(key)) {
            picked = key;
            showPicked();
        }
    }

    /**
     * A plan that the filters hide can be neither compared nor saved. It is remembered, because a budget that is being
     * typed hides every plan at first.
     */
    private void showPicked() {
        boolean seen = visible.contains(picked);
        if (seen && chooser.indexOf(picked) < 0) {
            chooser.add(picked);
        }
        chooser.select(chooser.indexOf(picked));
        pin.setEnabled(seen);
        pin.setText(pinned.contains(picked) ? "Unpin" : "Pin to Compare");
        saver.setEnabled(seen);
        List<String> shown = Stream.concat(pinned.stream(), Stream.of(picked))
                .filter(visible::contains)
                .distinct()
                .toList();
        if (!shown.equals(compared)) {
            compared = shown;
            view.ring(Set.copyOf(shown));
            Widgets.clear(details);
            Section.merge(shown.stream().map(each -> plans.get(each).details()).toList())
                    .forEach(section -> section.blocks().forEach(block -> ResultView.draw(details, block)));
            Widgets.reflow(details);
        }
    }
}
