package org.spanlife.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.spanlife.core.BadInputException;
import org.spanlife.core.contribution.Contributed;
import org.spanlife.core.contribution.Contribution;
import org.spanlife.core.contribution.Contributions;
import org.spanlife.core.contribution.Declaration;
import org.spanlife.core.contribution.ExtensionPoint;
import org.spanlife.core.fatigue.FatigueModel;
import org.spanlife.core.fatigue.SnCurve;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.base.Extension;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.model.component.Attenuation;
import org.spanlife.core.model.component.Component;
import org.spanlife.core.model.component.Deterioration;
import org.spanlife.core.model.component.FatigueResistance;
import org.spanlife.core.model.component.Hazard;
import org.spanlife.core.model.study.Calculator;
import org.spanlife.core.model.study.DataSet;
import org.spanlife.core.model.study.OptimizerSettings;
import org.spanlife.core.model.study.Study;
import org.spanlife.core.model.variable.LimitKind;
import org.spanlife.core.model.variable.LimitState;
import org.spanlife.core.model.variable.RandomVariable;
import org.spanlife.core.model.variable.SolverSettings;
import org.spanlife.core.optimization.Optimizer;
import org.spanlife.core.optimization.OptimizerType;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.LimitStateModel;
import org.spanlife.core.reliability.Solver;
import org.spanlife.core.reliability.SolverType;
import org.spanlife.core.reliability.VariableSet;
import org.spanlife.core.result.Result;
import org.spanlife.core.seismic.AttenuationModel;
import org.spanlife.core.timeline.Ageing;
import org.spanlife.core.timeline.CalculatorType;
import org.spanlife.core.timeline.Dates;
import org.spanlife.core.timeline.DeteriorationModel;
import org.spanlife.core.timeline.Exposure;
import org.spanlife.core.timeline.HazardModel;
import org.spanlife.core.timeline.History;
import org.spanlife.core.timeline.Valuation;

/**
 * The step from a valid model to work that is free of it. A contribution reaches the others through here, and whatever
 * it reaches is listed in the result. It must not be kept beyond the call that it is passed to.
 *
 * @since 1.0
 */
public final class Preparation {
    /** The title of the section that holds the inputs. Studies add their own assumptions under it. */
    public static final String ASSUMPTIONS = "Assumptions";

    private final Model model;
    private final Contributions contributions;
    private final Map<String, RandomVariable> variablesByName = new HashMap<>();
    private final Map<LimitState, List<FailureMode>> modes = new HashMap<>();
    private final Map<List<Object>, Task<?>> sharedTasks = new HashMap<>();
    final Set<Declaration> used = new LinkedHashSet<>();
    final List<String> warnings = new ArrayList<>();
    final Inputs inputs = new Inputs();
    Optional<Division> division = Optional.empty();
    private final Map<Component, History> histories = new HashMap<>();
    private final List<LimitState> asked = new ArrayList<>();
    private VariableSet variables;
    private Dates dates;

    public Preparation(Model model, Contributions contributions) {
        this.model = model;
        this.contributions = contributions;
        model.getVariables().forEach(variable -> variablesByName.put(variable.getName(), variable));
    }

    public Model model() {
        return model;
    }

    public Contributions contributions() {
        return contributions;
    }

    public VariableSet variables() {
        if (variables == null) {
            variables = VariableSet.of(model);
        }
        return variables;
    }

    /** Adds a warning to the result. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Lists an element among the inputs of the result, with the variables that it refers to. Settings are listed unasked. */
    public void cite(EObject element) {
        inputs.cite(element);
        element.eCrossReferences().stream()
                .filter(RandomVariable.class::isInstance)
                .forEach(inputs::cite);
    }

    /**
     * Leaves a field out of the listed inputs, because the element's other settings give it no part.
     *
     * @since 1.1
     */
    public void omit(EObject element, EStructuralFeature field) {
        inputs.omit(element, field);
    }

    /**
     * The key of work that depends on some elements, with all that they hold, refer to, name in formulas and read from files. A
     * component brings the bridge's own fields, its dates and the correlations, and not its deterioration models and hazards. Prices,
     * closures, inventories and sources are left out, so the work must not read them. Nothing is kept if the elements lead to the settings of a plug-in that are not among them.
     *
     * @since 1.1
     */
    public CacheKey keyOf(List<? extends EObject> elements) {
        if (elements.stream().noneMatch(Component.class::isInstance)) {
            return Dependencies.of(elements);
        }
        List<EObject> all = new ArrayList<>(elements);
        all.addAll(model.getCorrelations());
        all.add(model.getBridge());
        return Dependencies.of(all).with(dates().toString());
    }

    /**
     * The key of a study's work that may read anything in the model but the cost and the prices of an intervention. Nothing is kept
     * if the model has the settings of a plug-in, names a file or is very large.
     *
     * @since 1.1
     */
    public CacheKey keyOfModel(Study study) {
        return Dependencies.ofAll(study, model);
    }

    /**
     * Today and the end of the study, for a model that has a bridge.
     *
     * @since 1.1
     */
    public Dates dates() {
        if (dates == null) {
            dates = Dates.of(model.getBridge());
        }
        return dates;
    }

    /**
     * What was done to a component and seen of it before today. All who ask share one, which notes what they use.
     *
     * @since 1.1
     */
    public History history(Component component) {
        if (!histories.containsKey(component)) {
            histories.put(component, History.of(component, this));
        }
        return histories.get(component);
    }

    /**
     * Does something, and returns the limit states whose failure modes were asked for meanwhile.
     *
     * @since 1.1
     */
    public Set<LimitState> limitStatesUsedBy(Runnable work) {
        int before = asked.size();
        work.run();
        return Set.copyOf(asked.subList(before, asked.size()));
    }

    /**
     * Has settings of any kind interpreted by their contribution. What it returns is guarded, so that a number which
     * is none stops the study under the contribution's name.
     *
     * @param contract the interface of what the contribution returns
     * @since 1.1
     */
    public <S extends Extension, C extends Contribution<S>, T> T interpret(
            S settings, Class<T> contract, BiFunction<C, S, T> question) {
        return ask(settings, question, (guards, answer) -> guards.anything(contract, answer));
    }

    /** The contribution's contract and its class of settings were checked when it was loaded. */
    @SuppressWarnings("unchecked")
    private <S extends Extension, C extends Contribution<S>, T> T ask(
            S settings, BiFunction<C, S, T> question, BiFunction<Guards, T, T> guard) {
        Contributed type = use(settings);
        C contribution = (C) type.instance();
        return guard.apply(
                new Guards(type.declaration()),
                question.apply(contribution, cast(contribution, specialise(settings, type))));
    }

    public List<FailureMode> failureModes(LimitState limitState) {
        asked.add(limitState);
        if (!modes.containsKey(limitState)) {
            List<FailureMode> found = ask(
                    limitState,
                    (LimitStateModel<LimitState> type, LimitState own) -> type.prepare(own, this),
                    (_, same) -> same);
            found.stream()
                    .flatMap(mode -> mode.variables().stream())
                    .filter(variablesByName::containsKey)
                    .forEach(name -> cite(variablesByName.get(name)));
            LimitKind stated = limitState.getLimitKind();
            modes.put(
                    limitState,
                    found.stream()
                            .map(mode -> stated == LimitKind.UNSTATED ? mode : mode.as(stated))
                            .toList());
        }
        return modes.get(limitState);
    }

    /** Failure in any of a limit state's modes. */
    public FailureMode failure(LimitState limitState) {
        return FailureMode.series(limitState.getName(), failureModes(limitState));
    }

    /** The solver that the settings choose, or if they are null, the one with the default id. */
    public Solver solver(SolverSettings settings, String defaultId) {
        return ask(
                settings != null
                        ? settings
                        : (SolverSettings) contributions.newSettings(ExtensionPoint.SOLVERS, defaultId),
                SolverType<SolverSettings>::configure,
                Guards::solver);
    }

    /** The optimizer that the settings choose, or if they are null, the one with the default id. */
    public Optimizer optimizer(OptimizerSettings settings, String defaultId) {
        return ask(
                settings != null
                        ? settings
                        : (OptimizerSettings) contributions.newSettings(ExtensionPoint.OPTIMIZERS, defaultId),
                OptimizerType<OptimizerSettings>::configure,
                Guards::optimizer);
    }

    public Task<Ageing> ageing(Deterioration settings, Component component) {
        return ask(
                settings,
                (DeteriorationModel<Deterioration> type, Deterioration own) -> type.prepare(own, component, this),
                (guards, task) -> execution -> guards.ageing(task.run(execution)));
    }

    public Task<Exposure> exposure(Hazard settings, Component component) {
        return ask(
                settings,
                (HazardModel<Hazard> type, Hazard own) -> type.prepare(own, component, this),
                (guards, task) -> execution -> guards.exposure(task.run(execution)));
    }

    /**
     * Work on a data set that several elements need. It is prepared once, and done once with the random streams of
     * whichever asks first.
     *
     * @throws BadInputException if the data set's plug-in is missing
     */
    public <T> Task<T> shared(DataSet data, Class<T> type, Supplier<Task<T>> preparer) {
        if (!sharedTasks.containsKey(List.of(data, type))) {
            use(data);
            Task<T> task = preparer.get();
            AtomicReference<T> outcome = new AtomicReference<>();
            sharedTasks.put(List.of(data, type), execution -> {
                synchronized (outcome) {
                    return outcome.updateAndGet(known -> known != null ? known : task.run(execution));
                }
            });
        }
        Task<?> task = sharedTasks.get(List.of(data, type));
        return execution -> type.cast(task.run(execution));
    }

    /** Divides the study's heavy work into pieces, which a run can resume or share out. A study may do so once. */
    public Division divide(int count, Division.Piece piece) {
        if (division.isPresent()) {
            throw new IllegalStateException("a study may divide its work only once");
        }
        division = Optional.of(new Division(count, piece));
        return division.get();
    }

    /** The S-N curve by age. */
    public DoubleFunction<SnCurve> fatigueResistance(FatigueResistance settings) {
        return ask(
                settings,
                (FatigueModel<FatigueResistance> type, FatigueResistance own) -> type.prepare(own, this),
                Guards::resistance);
    }

    public AttenuationModel.Law attenuation(Attenuation settings) {
        return ask(
                settings,
                (AttenuationModel<Attenuation> type, Attenuation own) -> type.prepare(own, this),
                Guards::attenuation);
    }

    public Valuation valuation(Calculator settings) {
        return ask(
                settings,
                (CalculatorType<Calculator> type, Calculator own) -> type.prepare(own, this),
                Guards::valuation);
    }

    Task<Result.Builder> study(Study study) {
        return ask(study, (StudyType<Study> type, Study own) -> type.prepare(own, this), (_, same) -> same);
    }

    Contributed use(Extension settings) {
        try {
            Contributed interpreter = contributions.interpreterOf(settings);
            used.add(interpreter.declaration());
            cite(settings);
            return interpreter;
        } catch (BadInputException e) {
            throw new BadInputException(Elements.describe(settings) + ": " + e.getMessage(), e);
        }
    }

    /** A method chosen by id in plain settings gets its own class of settings, with defaults for the rest. */
    static EObject specialise(Extension settings, Contributed type) {
        if (type.settingsClass().isInstance(settings)) {
            return settings;
        }
        EObject special = EcoreUtil.create(type.settingsClass());
        Fields.stored(settings.eClass()).stream()
                .filter(settings::eIsSet)
                .forEach(field -> special.eSet(field, settings.eGet(field)));
        return special;
    }

    static <S extends EObject> S cast(Contribution<S> contribution, EObject settings) {
        return contribution.settingsType().cast(settings);
    }
}
