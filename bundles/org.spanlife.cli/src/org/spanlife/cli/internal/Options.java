package org.spanlife.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.spanlife.core.BadInputException;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.meta.Literals;
import org.spanlife.core.model.base.BasePackage;

/** Sets the fields of any contribution's settings from {@code --set field=value}. */
final class Options {
    private Options() {}

    static void apply(List<String> options, EObject settings) {
        List<EAttribute> fields = settings.eClass().getEAllAttributes().stream()
                .filter(field -> field.getEContainingClass().getEPackage() != BasePackage.eINSTANCE)
                .toList();
        for (String option : options) {
            String[] parts = option.split("=", 2);
            EAttribute field = fields.stream()
                    .filter(each -> parts.length == 2 && each.getName().equalsIgnoreCase(parts[0]))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("--set " + option + ": "
                            + (fields.isEmpty()
                                    ? "there are no options to set here"
                                    : "write OPTION=VALUE with one of "
                                            + fields.stream()
                                                    .map(EAttribute::getName)
                                                    .collect(Collectors.joining(", ")))));
            set(settings, "--set " + field.getName(), field.getName(), parts[1]);
        }
    }

    /** Sets a field from the text of a flag, if the flag was given. */
    static void set(EObject settings, String flag, String fieldName, String text) {
        if (text == null) {
            return;
        }
        EAttribute field = (EAttribute) settings.eClass().getEStructuralFeature(fieldName);
        try {
            Object value = Literals.parse(field.getEAttributeType(), text);
            Fields.breach(field, value).ifPresent(wanted -> {
                throw new BadInputException(flag + " is " + text + "; make it " + wanted);
            });
            Fields.add(settings, field, value);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(flag + ": " + e.getMessage(), e);
        }
    }
}
