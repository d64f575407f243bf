package org.spanlife.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.base.BasePackage;
import org.spanlife.core.model.base.Extension;
import org.spanlife.core.model.bridge.Bridge;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.component.ComponentPackage;
import org.spanlife.core.model.intervention.Intervention;
import org.spanlife.core.model.intervention.InterventionPackage;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.storage.ModelFiles;

/** Writes down some elements, what they hold and what they refer to, but for what some work does not depend on. */
final class Dependencies {
    /** Writing down more of a model would take as long as the work. */
    private static final int MOST_OF_A_MODEL = 20_000;

    private final StringBuilder text = new StringBuilder();
    private final List<Path> files = new ArrayList<>();
    private final Map<EObject, Integer> numbers = new IdentityHashMap<>();

    private final List<? extends EObject> asked;
    private final BiPredicate<EObject, EStructuralFeature> matters;

    /** Whether the work calls on a plug-in other than its own, which may read anything. */
    private boolean open;

    private Dependencies(List<? extends EObject> asked, BiPredicate<EObject, EStructuralFeature> matters) {
        this.asked = asked;
        this.matters = matters;
    }

    static CacheKey of(List<? extends EObject> elements) {
        Dependencies found = new Dependencies(elements, (_, field) -> isPhysical(field));
        elements.forEach(found::add);
        return CacheKey.of(found.text.toString(), found.files, !found.open);
    }

    /** A file may be long, so reading it once more could cost more than the work. */
    static CacheKey ofAll(Study study, Model model) {
        Dependencies found = new Dependencies(List.of(), (owner, field) -> !isPrice(owner, field));
        int size = 0;
        for (Iterator<EObject> all = model.eAllContents(); all.hasNext() && size < MOST_OF_A_MODEL; all.next()) {
            size++;
        }
        if (size < MOST_OF_A_MODEL) {
            List.of(study, model).forEach(found::add);
        }
        return CacheKey.of(
                found.text.toString(), List.of(), size < MOST_OF_A_MODEL && !found.open && found.files.isEmpty());
    }

    private static boolean isPrice(EObject owner, EStructuralFeature field) {
        return owner instanceof Intervention
                && (field == InterventionPackage.Literals.WORK__COST
                        || field == InterventionPackage.Literals.WORK__PRICES);
    }

    private void add(EObject element) {
        if (numbers.putIfAbsent(element, numbers.size()) != null) {
            text.append('#').append(numbers.get(element)).append(' ');
            return;
        }
        open |= element instanceof Extension
                && !asked.contains(element)
                && !element.eClass().getEPackage().getNsURI().startsWith("urn:spanlife:");
        text.append(element.eClass().getEPackage().getNsURI())
                .append(element.eClass().getName())
                .append('{');
        for (EStructuralFeature field : Fields.stored(element.eClass())) {
            if (matters.test(element, field)) {
                text.append(field.getName()).append('=');
                Fields.values(element, field).forEach(value -> add(element, field, value));
            }
        }
        text.append('}');
    }

    private void add(EObject owner, EStructuralFeature field, Object value) {
        if (value instanceof EObject element) {
            add(element);
            return;
        }
        String literal = String.valueOf(value);
        text.append(literal.length()).append(':').append(literal);
        if (Fields.hasFormat(field, "path")) {
            files.add(ModelFiles.resolve(owner, literal));
        } else if (Fields.hasFormat(field, "formula") && EcoreUtil.getRootContainer(owner) instanceof Model model) {
            model.getVariables().stream()
                    .filter(variable -> literal.contains(variable.getName()))
                    .forEach(this::add);
        }
    }

    /** A component stands for its past and its options, and the bridge for its own fields, without the models that they hold. */
    private static boolean isPhysical(EStructuralFeature field) {
        EClass declaring = field.getEContainingClass();
        return declaring != BasePackage.Literals.SOURCED
                && declaring != InterventionPackage.Literals.WORK
                && field != BasePackage.Literals.NAMED__DESCRIPTION
                && field != ComponentPackage.Literals.COMPONENT__DETERIORATION
                && field != ComponentPackage.Literals.COMPONENT__HAZARDS
                && !(declaring.getInstanceClass() == Bridge.class && field instanceof EReference)
                && !Fields.detail(field, "unit").orElse("").startsWith("currency");
    }
}
