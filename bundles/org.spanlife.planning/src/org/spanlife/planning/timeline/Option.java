package org.spanlife.planning.timeline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Literals;
import org.spanlife.core.model.intervention.BondPlates;
import org.spanlife.core.model.intervention.Effect;
import org.spanlife.core.model.intervention.Intervention;
import org.spanlife.core.model.intervention.InterventionKind;
import org.spanlife.core.model.intervention.Material;
import org.spanlife.core.model.intervention.Postpone;
import org.spanlife.core.model.intervention.Raise;
import org.spanlife.core.model.intervention.Restore;
import org.spanlife.core.model.intervention.Window;
import org.spanlife.core.timeline.Activity;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.numerics.function.Range;

/** An intervention as the model offers it, before its sizes are chosen and its plates are known to help. */
record Option(String id, Activity base, Window window, List<Spec> specs) {
    private static final double STEEL_KG_PER_M3 = 7850;

    /** One effect, with the ranges of the sizes that it takes. */
    private record Spec(List<Range> ranges, Consumer<Draft> apply) {}

    /** An action being put together. */
    private static final class Draft {
        final List<Change> changes = new ArrayList<>();
        final List<Activity.Quantity> inventory = new ArrayList<>();
        final List<String> sizeWords = new ArrayList<>();
        Iterator<Double> sizes;
        List<Ageing.Mode> modes;
        String subject;
        double cost;
    }

    static Option of(Intervention intervention) {
        Activity.Phase phase = intervention.getKind() == InterventionKind.ESSENTIAL
                ? Activity.Phase.ESSENTIAL
                : Activity.Phase.PREVENTIVE;
        return new Option(
                intervention.getId(),
                Activity.of(intervention.getName(), phase, intervention),
                intervention.getWindow(),
                intervention.getEffects().stream().map(Option::spec).toList());
    }

    /** The action on a part with these modes, in its largest sizes. */
    Action on(String part, List<Ageing.Mode> modes) {
        List<Range> ranges =
                specs.stream().flatMap(spec -> spec.ranges().stream()).toList();
        return sized(part, modes, ranges, ranges.stream().map(Range::upper).toList());
    }

    private Action sized(String part, List<Ageing.Mode> modes, List<Range> ranges, List<Double> sizes) {
        Draft draft = new Draft();
        draft.sizes = sizes.iterator();
        draft.modes = modes;
        draft.subject = "Intervention '" + base.name() + "' of Component '" + part + "'";
        draft.inventory.addAll(base.inventory());
        specs.forEach(spec -> spec.apply().accept(draft));
        return new Action(
                id,
                base.name() + (draft.sizeWords.isEmpty() ? "" : " (" + String.join(", ", draft.sizeWords) + ")"),
                new Activity(base.name(), base.phase(), base.cost() + draft.cost, base.closureDays(), draft.inventory),
                draft.changes,
                window,
                ranges,
                sizes,
                others -> sized(part, modes, ranges, others));
    }

    private static Spec spec(Effect effect) {
        return switch (effect) {
            case Postpone hold ->
                hold(
                        hold.isSetShortestDuration()
                                ? List.of(new Range(hold.getShortestDuration(), hold.getDuration()))
                                : List.of(),
                        hold.getDuration(),
                        hold.getSquareCost());
            case Raise raise -> plain(new Change.Gain(raise.getGain()));
            case Restore restore -> plain(new Change.Reset(restore.isRenewsProtection()));
            case BondPlates plates ->
                plates(
                        List.of(new Range(0, plates.getSoffitArea()), new Range(0, plates.getWebArea())),
                        plates.getSoffitThickness(),
                        plates.getWebThickness(),
                        plates.getPrice(),
                        Optional.ofNullable(plates.getSteel()).map(Material::getName));
            default -> throw new BadInputException(Elements.describe(effect) + " is no effect that the timeline knows");
        };
    }

    private static Spec plain(Change change) {
        return new Spec(List.of(), draft -> draft.changes.add(change));
    }

    private static Spec hold(List<Range> range, double longest, double squareCost) {
        return new Spec(range, draft -> {
            double years = range.isEmpty() ? longest : draft.sizes.next();
            draft.changes.add(new Change.Hold(years));
            draft.cost += squareCost * years * years;
            range.forEach(_ -> draft.sizeWords.add(Literals.format(years) + " years"));
        });
    }

    /** The bonded surface is the volume over the thickness. */
    private static Spec plates(
            List<Range> ranges, double soffitThickness, double webThickness, double price, Optional<String> steel) {
        return new Spec(ranges, draft -> {
            double soffit = draft.sizes.next();
            double web = draft.sizes.next();
            double length = draft.modes.stream()
                    .flatMap(mode -> mode.plating().stream())
                    .mapToDouble(Ageing.Plating::length)
                    .max()
                    .orElseThrow(() -> new BadInputException(draft.subject
                            + ": no deterioration model of the component knows what plates do; use the effect Raise"));
            draft.changes.add(new Change.Plates(draft.modes.stream()
                    .map(mode -> mode.plating()
                            .map(plating -> plating.gain().applyAsDouble(soffit, web))
                            .orElse(0.0))
                    .toList()));
            draft.cost += price * length * (soffit / soffitThickness + web / webThickness) / 1000;
            steel.ifPresent(name ->
                    draft.inventory.add(new Activity.Quantity(name, STEEL_KG_PER_M3 * length * (soffit + web) / 1e6)));
            draft.sizeWords.add(Literals.format(soffit) + " mm² soffit, " + Literals.format(web) + " mm² web");
        });
    }
}
