package org.spanlife.core.validation;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.meta.Literals;
import org.spanlife.core.meta.Origin;
import org.spanlife.core.model.variable.RandomVariable;

/** The rules that a metamodel states itself: required fields, ranges, and the units of variables referred to. */
final class FieldRules {
    private FieldRules() {}

    static void check(EObject element, Problems problems) {
        Origin origin = Origin.of(element);
        for (EStructuralFeature field : Fields.stored(element.eClass())) {
            List<?> values = Fields.values(element, field);
            for (String id : origin.dangling(field)) {
                problems.error(
                        element,
                        field,
                        "no " + Fields.label(field.getEType()).toLowerCase(Locale.ROOT) + " has the id '" + id
                                + "'; refer to one that exists, or add it");
            }
            boolean empty = values.isEmpty() || values.getFirst() instanceof String text && text.isBlank();
            if (field.isRequired() && empty && origin.dangling(field).isEmpty()) {
                String unit = Fields.unit(element, field);
                problems.error(
                        element,
                        field,
                        field.isMany()
                                ? "is empty; add at least one"
                                : field instanceof EReference
                                        ? "is missing; choose one"
                                        : "is missing; give a value" + (unit.isEmpty() ? "" : " in " + unit));
            }
            for (Object value : values) {
                if (value instanceof Number number) {
                    Fields.breach(field, number)
                            .ifPresent(wanted -> problems.error(
                                    element,
                                    field,
                                    "is " + Literals.format(number.doubleValue()) + "; make it "
                                            + (wanted + " " + Fields.unit(element, field)).strip()));
                } else if (value instanceof EObject target && !((EReference) field).isContainment()) {
                    checkTarget(element, field, target, problems);
                }
            }
        }
    }

    private static void checkTarget(EObject element, EStructuralFeature field, EObject target, Problems problems) {
        if (EcoreUtil.getRootContainer(target) != EcoreUtil.getRootContainer(element)) {
            problems.error(element, field, Elements.describe(target) + " is not in this model; choose another");
        } else if (target instanceof RandomVariable variable
                && Fields.detail(field, "unit").isPresent()) {
            String expected = Fields.unit(element, field);
            String actual = variable.getUnit() == null ? "" : variable.getUnit();
            problems.require(
                    spelling(expected).equals(spelling(actual)),
                    element,
                    field,
                    "needs a variable " + inUnit(expected) + ", and '" + variable.getName() + "' is one "
                            + inUnit(actual) + "; convert its values and change its unit");
        }
    }

    private static String inUnit(String unit) {
        return unit.isBlank() ? "with no unit" : "in " + unit;
    }

    /** Lets a unit be typed on any keyboard. */
    private static String spelling(String unit) {
        return unit.replace("²", "2")
                .replace("³", "3")
                .replaceAll("[µμ]", "u")
                .replaceAll("[\\^ ]", "")
                .replace("years", "year")
                .replaceFirst("^[1-]$", "");
    }
}
