package org.spanlife.core.contribution;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.spanlife.core.fatigue.FatigueModel;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.model.component.ComponentPackage;
import org.spanlife.core.model.study.StudyPackage;
import org.spanlife.core.model.variable.VariablePackage;
import org.spanlife.core.optimization.OptimizerType;
import org.spanlife.core.reliability.LimitStateModel;
import org.spanlife.core.reliability.SolverType;
import org.spanlife.core.run.StudyType;
import org.spanlife.core.seismic.AttenuationModel;
import org.spanlife.core.timeline.CalculatorType;
import org.spanlife.core.timeline.DeteriorationModel;
import org.spanlife.core.timeline.HazardModel;

/** The extension points, each with the interface to implement and the class that settings extend. */
public enum ExtensionPoint {
    STUDY_TYPES("studyTypes", "study type", StudyType.class),
    LIMIT_STATE_MODELS("limitStateModels", "limit state model", LimitStateModel.class),
    SOLVERS("solvers", "solver", SolverType.class),
    DETERIORATION_MODELS("deteriorationModels", "deterioration model", DeteriorationModel.class),
    FATIGUE_MODELS("fatigueModels", "corrosion-fatigue model", FatigueModel.class),
    HAZARD_MODELS("hazardModels", "hazard model", HazardModel.class),
    ATTENUATION_MODELS("attenuationModels", "attenuation model", AttenuationModel.class),
    CALCULATORS("calculators", "calculator", CalculatorType.class),
    OPTIMIZERS("optimizers", "optimizer", OptimizerType.class),
    DATA_TYPES("dataTypes", "kind of data", Contribution.class),
    IMPORTERS("importers", "importer", Importer.class);

    private final String shortId;
    private final String label;
    private final Class<?> contract;

    ExtensionPoint(String shortId, String label, Class<?> contract) {
        this.shortId = shortId;
        this.label = label;
        this.contract = contract;
    }

    /** The point whose settings an element is. */
    public static Optional<ExtensionPoint> of(EObject settings) {
        return Arrays.stream(values())
                .filter(point -> point.settingsBase().isInstance(settings))
                .findFirst();
    }

    /** The id within the core bundle, such as {@code solvers}. */
    public String shortId() {
        return shortId;
    }

    /** The id to give in {@code plugin.xml}. */
    public String id() {
        return "org.spanlife.core." + shortId;
    }

    /** What one contribution is called in a message. */
    public String label() {
        return label;
    }

    public Class<?> contract() {
        return contract;
    }

    public EClass settingsBase() {
        return switch (this) {
            case STUDY_TYPES -> StudyPackage.Literals.STUDY;
            case LIMIT_STATE_MODELS -> VariablePackage.Literals.LIMIT_STATE;
            case SOLVERS -> VariablePackage.Literals.SOLVER_SETTINGS;
            case DETERIORATION_MODELS -> ComponentPackage.Literals.DETERIORATION;
            case FATIGUE_MODELS -> ComponentPackage.Literals.FATIGUE_RESISTANCE;
            case HAZARD_MODELS -> ComponentPackage.Literals.HAZARD;
            case ATTENUATION_MODELS -> ComponentPackage.Literals.ATTENUATION;
            case CALCULATORS -> StudyPackage.Literals.CALCULATOR;
            case OPTIMIZERS -> StudyPackage.Literals.OPTIMIZER_SETTINGS;
            case DATA_TYPES -> StudyPackage.Literals.DATA_SET;
            case IMPORTERS -> StudyPackage.Literals.IMPORT_SETTINGS;
        };
    }
}
