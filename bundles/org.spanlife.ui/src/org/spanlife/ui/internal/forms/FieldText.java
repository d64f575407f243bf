package org.spanlife.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.meta.Literals;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.result.Numbers;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.document.Document;

/** The value of any field as text and back, with elements by their names. Forms and grids share it. */
final class FieldText {
    private FieldText() {}

    static String of(EObject element, EStructuralFeature field) {
        if (field.getEType().getInstanceClass() == boolean.class) {
            return Boolean.TRUE.equals(element.eGet(field)) ? "yes" : "no";
        }
        return Fields.values(element, field).stream()
                .map(value -> value instanceof EObject target
                        ? Elements.name(target)
                        : Literals.format((EDataType) field.getEType(), value))
                .collect(Collectors.joining(
                        field instanceof EReference || field.getEType().getInstanceClass() == String.class
                                ? "; "
                                : " "));
    }

    /** @throws IllegalArgumentException saying what is wrong with the text */
    static List<Object> parse(EStructuralFeature field, String text, Supplier<List<EObject>> candidates) {
        if (text.isBlank()) {
            return List.of();
        }
        Class<?> kind = field.getEType().getInstanceClass();
        Stream<String> items = !field.isMany()
                ? Stream.of(text)
                : Stream.of(text.strip()
                        .split(field instanceof EReference || kind == String.class ? "\\s*;\\s*" : ",?\\s+"));
        return items.map(item -> field instanceof EReference
                        ? named(item.strip(), field, candidates.get())
                        : Literals.parse(
                                (EDataType) field.getEType(),
                                kind == boolean.class
                                        ? item.strip()
                                                .replaceFirst("(?i)^yes$", "true")
                                                .replaceFirst("(?i)^no$", "false")
                                        : item))
                .toList();
    }

    /** Sets the values, or with none, returns the field to its default. */
    static void set(EObject element, EStructuralFeature field, List<?> values) {
        if (values.isEmpty()) {
            element.eUnset(field);
        } else {
            element.eSet(field, field.isMany() ? values : values.getFirst());
        }
    }

    /** A copy of the values, or none if the field has its default. */
    static List<?> given(EObject element, EStructuralFeature field) {
        return new ArrayList<>(element.eIsSet(field) ? Fields.values(element, field) : List.of());
    }

    /** Sets them in one edit with the earlier keystrokes of the same key. Typing that ends where it began is no edit. */
    static void type(Document document, EObject element, EStructuralFeature field, Object key, List<?> values) {
        document.type(
                "Edit", element, key, () -> !values.equals(given(element, field)), () -> set(element, field, values));
    }

    /** The words that a field takes, if it is an enumeration. */
    static List<String> words(EStructuralFeature field) {
        return field.getEType() instanceof EEnum options
                ? options.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    /** The texts to choose from, or none if the field is typed. */
    static List<String> choices(EObject element, EStructuralFeature field, Model model) {
        if (field.getEType() instanceof EEnum && !field.isMany()) {
            return Stream.concat(
                            field.isUnsettable() && !field.isRequired() ? Stream.of("") : Stream.empty(),
                            words(field).stream())
                    .toList();
        }
        if (field.getEType().getInstanceClass() == boolean.class) {
            return List.of("yes", "no");
        }
        if (Fields.hasFormat(field, "contribution")) {
            return ExtensionPoint.of(element).stream()
                    .flatMap(point -> Ui.engine().contributions().at(point).stream())
                    .map(each -> each.declaration().id())
                    .toList();
        }
        return field instanceof EReference reference && !field.isMany()
                ? Stream.concat(
                                Stream.of(""),
                                Elements.candidates(model, reference.getEReferenceType()).stream()
                                        .map(Elements::name))
                        .toList()
                : List.of();
    }

    static Supplier<List<EObject>> candidates(Model model, EStructuralFeature field) {
        return () -> Elements.candidates(model, (EClass) field.getEType());
    }

    private static Object named(String name, EStructuralFeature field, List<EObject> candidates) {
        return candidates.stream()
                .filter(each -> Elements.name(each).equals(name))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(each -> Elements.name(each).equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException(
                        "no " + Fields.label(field.getEType()).toLowerCase(Locale.ROOT) + " is named '" + name
                                + "'; add it first"));
    }

    /** A variable in a few characters. */
    static String figures(RandomVariable variable) {
        if (!variable.isSetMean()) {
            return variable.getDistribution().toString();
        }
        return Numbers.format(variable.getMean())
                + (variable.isSetSd()
                        ? " ± " + Numbers.format(variable.getSd())
                        : variable.isSetCov() ? " ± " + Numbers.percent(variable.getCov()) : "");
    }
}
