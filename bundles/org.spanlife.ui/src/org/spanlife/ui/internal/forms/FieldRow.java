package org.spanlife.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.bridge.BridgePackage;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.model.variable.VariablePackage;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.numerics.formula.FormulaException;
import org.spanlife.ui.internal.app.Theme;
import org.spanlife.ui.internal.app.Ui;
import org.spanlife.ui.internal.app.Widgets;
import org.spanlife.ui.internal.app.WrappedText;
import org.spanlife.ui.internal.document.Document;

/** One field of one element: its label, the widget that suits it, its unit, its help and its problem. */
final class FieldRow {
    /** A drop-down list gets slow beyond this, so the name is typed instead. */
    static final int MOST_CHOICES = 300;

    private final Document document;
    private final EObject element;
    private final EStructuralFeature field;
    private final Label unit;
    private final WrappedText fault;
    private final Optional<Link> variable;
    private final Control input;
    private Runnable showValue;
    private String rejection = "";
    private boolean updating;
    /** The model's value that the box's text stands for, however it is spelled. */
    private String shown;
    /** The values before the typing that is under way, which also tells its keystrokes from any other's. */
    private List<?> beforeTyping;

    FieldRow(Composite grid, Document document, EObject element, EStructuralFeature field, Consumer<EObject> navigate) {
        this.document = document;
        this.element = element;
        this.field = field;
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 6)
                .hint(FieldList.LABEL_WIDTH, SWT.DEFAULT)
                .applyTo(Widgets.text(grid, Fields.label(field), "plain"));
        Composite cell = Widgets.panel(grid, 1);
        ((GridLayout) cell.getLayout()).verticalSpacing = 2;
        Composite line = Widgets.panel(cell, 4);
        input = createInput(line);
        input.setData("field", field.getName());
        input.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = Fields.label(field)));
        unit = Widgets.label(line, "", "plain");
        if (field instanceof EReference reference
                && document.holds(element)
                && BridgePackage.Literals.MODEL.getEAllContainments().stream()
                        .anyMatch(list -> list.isMany()
                                && list.getEReferenceType().isSuperTypeOf(reference.getEReferenceType()))) {
            Button[] other = new Button[1];
            other[0] = Widgets.button(
                    line,
                    "New…",
                    () -> Widgets.popUp(other[0], new Sources(document, element, reference, navigate).actions()));
        }
        variable = Optional.of(field)
                .filter(own -> !own.isMany() && own.getEType() == VariablePackage.Literals.RANDOM_VARIABLE)
                .map(_ -> Widgets.link(line, "", () -> navigate.accept((EObject) element.eGet(field))));
        fault = Widgets.text(cell, "", "fault");
        if (!(input instanceof Button)) {
            Widgets.text(cell, Fields.help(field), "help");
        }
        refresh();
    }

    boolean shows(EObject other, EStructuralFeature otherField) {
        return element == other && field == otherField;
    }

    /** Puts the cursor in the field, with its text selected so that typing replaces it. */
    Control focus() {
        input.setFocus();
        if (input instanceof Text text) {
            text.selectAll();
        } else if (input instanceof StyledText formula) {
            formula.selectAll();
        }
        return input;
    }

    /** Why the text in the box is not in the model, or why its number is out of range. */
    Optional<String> objection() {
        return Optional.of(rejection)
                .filter(text -> !text.isEmpty())
                .or(() -> Fields.values(element, field).stream()
                        .flatMap(value -> Fields.breach(field, value).stream())
                        .findFirst()
                        .map(wanted -> "make it " + wanted))
                .map(text -> Fields.label(field) + ": " + text);
    }

    private Control createInput(Composite line) {
        Class<?> kind = field.getEType().getInstanceClass();
        List<String> choices = new ArrayList<>(FieldText.choices(element, field, document.model()));
        if (kind == boolean.class) {
            Button box = Widgets.styled(new Button(line, SWT.CHECK), "plain");
            box.addListener(SWT.Selection, _ -> commit(List.of(box.getSelection())));
            Widgets.text(line, Fields.help(field), "help");
            showValue = () -> box.setSelection((Boolean) element.eGet(field));
            return box;
        }
        if (!choices.isEmpty() && choices.size() <= MOST_CHOICES) {
            Combo combo = Widgets.dropDown(line, 260);
            combo.setItems(choices.toArray(String[]::new));
            combo.addListener(
                    SWT.Selection,
                    _ -> commit(
                            FieldText.parse(field, combo.getText(), FieldText.candidates(document.model(), field))));
            showValue = () -> {
                String value = FieldText.of(element, field);
                if (!choices.contains(value) && field instanceof EReference) {
                    choices.add(value);
                    combo.add(value);
                }
                combo.select(choices.indexOf(value));
            };
            return combo;
        }
        return Fields.hasFormat(field, "formula") ? createFormula(line) : createText(line, kind);
    }

    private Control createText(Composite line, Class<?> kind) {
        boolean prose = Fields.hasFormat(field, "text");
        boolean wide = kind == null || !kind.isPrimitive() || field.isMany();
        Text text = new Text(line, SWT.BORDER | (prose ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        GridDataFactory.fillDefaults()
                .grab(wide, false)
                .hint(170, prose ? 56 : SWT.DEFAULT)
                .applyTo(text);
        text.setMessage(field.isRequired() ? "required" : String.join(", ", FieldText.words(field)));
        if (field instanceof EReference && field.isMany()) {
            Widgets.button(
                    line,
                    "Choose…",
                    () -> Chooser.choose(
                                    Fields.label(field),
                                    FieldText.candidates(document.model(), field)
                                            .get(),
                                    Fields.values(element, field))
                            .ifPresent(this::commit));
        } else if (Fields.hasFormat(field, "path")) {
            Widgets.button(
                    line,
                    "Browse…",
                    () -> Ui.chooseFiles(Fields.label(field), "*").stream()
                            .findFirst()
                            .ifPresent(file -> commit(List.of(ModelFiles.pathFrom(element, file)))));
        }
        bind(text, text::getText, text::setText);
        return text;
    }

    private Control createFormula(Composite line) {
        StyledText text = new StyledText(line, SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(170, 76).applyTo(text);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 6, 6, 6);
        text.addListener(SWT.Modify, _ -> {
            text.setStyleRange(null);
            try {
                VariableSet.compile(text.getText(), document.model());
            } catch (FormulaException e) {
                int start = Math.max(0, Math.min(e.position(), text.getCharCount() - 1));
                StyleRange mark = new StyleRange(
                        start,
                        Math.min(
                                text.getCharCount() - start,
                                Math.max(
                                        1,
                                        text.getText()
                                                .substring(start)
                                                .split("[^\\p{L}\\p{N}_]", 2)[0]
                                                .length())),
                        Theme.fault(),
                        null);
                mark.underline = true;
                mark.underlineStyle = SWT.UNDERLINE_ERROR;
                text.setStyleRange(mark);
            }
        });
        bind(text, text::getText, text::setText);
        return text;
    }

    /** Every keystroke reaches the model. Text that is no value leaves the model as it was before the typing began. */
    private void bind(Control control, Supplier<String> get, Consumer<String> set) {
        control.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        control.addListener(SWT.Modify, _ -> {
            if (!updating) {
                beforeTyping = beforeTyping == null ? FieldText.given(element, field) : beforeTyping;
                List<?> values = beforeTyping;
                try {
                    rejection = "";
                    values = FieldText.parse(field, get.get(), FieldText.candidates(document.model(), field));
                } catch (IllegalArgumentException e) {
                    rejection = "Not taken: " + e.getMessage()
                            + (isListOfNumbers() ? ", and put spaces between numbers" : "");
                }
                updating = true;
                try {
                    FieldText.type(document, element, field, beforeTyping, values);
                } finally {
                    updating = false;
                }
                shown = FieldText.of(element, field);
            }
        });
        control.addListener(SWT.FocusOut, _ -> {
            beforeTyping = null;
            Ui.later(() -> {
                if (!control.isDisposed() && rejection.isEmpty()) {
                    refresh();
                }
            });
            shown = rejection.isEmpty() ? null : FieldText.of(element, field);
        });
        showValue = () -> {
            String value = FieldText.of(element, field);
            if (!updating && !value.equals(shown)) {
                updating = true;
                if (!value.equals(get.get())) {
                    set.accept(value);
                }
                updating = false;
                shown = value;
                beforeTyping = null;
                rejection = "";
            }
        };
    }

    private boolean isListOfNumbers() {
        return field.isMany() && field.getEType().getInstanceClass() == double.class;
    }

    private void commit(List<?> values) {
        document.change("Edit", element, () -> FieldText.set(element, field, values));
    }

    /** Brings the row up to date, and returns whether its size may have changed. */
    boolean refresh() {
        showValue.run();
        String message = !rejection.isEmpty() ? rejection : FieldList.messages(document, element, Optional.of(field));
        String unitText = Fields.unit(element, field);
        boolean changed = Widgets.show(fault, !message.isEmpty())
                | !fault.getText().equals(message)
                | !unit.getText().equals(unitText);
        if (changed) {
            fault.setText(message);
            unit.setText(unitText);
        }
        return changed | variable.filter(this::showVariable).isPresent();
    }

    private boolean showVariable(Link link) {
        String before = link.getText();
        link.setText(element.eGet(field) instanceof RandomVariable own ? "<a>" + FieldText.figures(own) + "</a>" : "");
        return !before.equals(link.getText());
    }
}
