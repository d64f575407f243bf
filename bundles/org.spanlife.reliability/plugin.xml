<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:spanlife:reliability" class="org.spanlife.reliability.model.ReliabilityPackage"/>
  </extension>
  <extension point="org.spanlife.core.studyTypes">
    <contribution id="reliability" name="Reliability of a limit state"
        class="org.spanlife.reliability.internal.studies.ReliabilityStudyType"
        settings="urn:spanlife:reliability#ReliabilityStudy"/>
    <contribution id="solver-comparison" name="Comparison of solvers"
        class="org.spanlife.reliability.internal.studies.SolverComparisonType"
        settings="urn:spanlife:reliability#SolverComparison"/>
    <contribution id="time-variant" name="Reliability over time"
        class="org.spanlife.reliability.internal.studies.TimeVariantStudyType"
        settings="urn:spanlife:reliability#TimeVariantStudy"/>
  </extension>
  <extension point="org.spanlife.core.limitStateModels">
    <contribution id="formula" name="Formula"
        class="org.spanlife.reliability.internal.states.FormulaModel"
        settings="urn:spanlife:reliability#FormulaLimitState"/>
    <contribution id="system" name="Series or parallel system"
        class="org.spanlife.reliability.internal.states.SystemModel"
        settings="urn:spanlife:reliability#SystemLimitState"/>
  </extension>
  <extension point="org.spanlife.core.solvers">
    <contribution id="auto" name="Automatic, cross-checked"
        class="org.spanlife.reliability.internal.sampling.AutoSolver"/>
    <contribution id="mvfosm" name="Mean-value estimate"
        class="org.spanlife.reliability.internal.design.MeanValueSolver"/>
    <contribution id="form" name="First-order method (FORM)"
        class="org.spanlife.reliability.internal.design.FormSolver"/>
    <contribution id="sorm" name="Second-order method (SORM)"
        class="org.spanlife.reliability.internal.design.SormSolver"/>
    <contribution id="mc" name="Monte Carlo"
        class="org.spanlife.reliability.internal.sampling.MonteCarloSolver"/>
    <contribution id="lhs" name="Latin hypercube sampling"
        class="org.spanlife.reliability.internal.sampling.LatinHypercubeSolver"/>
    <contribution id="is" name="Importance sampling"
        class="org.spanlife.reliability.internal.sampling.ImportanceSolver"/>
    <contribution id="subset" name="Subset simulation"
        class="org.spanlife.reliability.internal.sampling.SubsetSolver"/>
    <contribution id="ga" name="Genetic algorithm"
        class="org.spanlife.reliability.internal.design.GeneticSolver"
        settings="urn:spanlife:reliability#GeneticSettings"/>
    <contribution id="active" name="Kriging with active learning"
        class="org.spanlife.reliability.internal.surrogate.ActiveSolver"/>
  </extension>
  <extension point="org.spanlife.core.importers">
    <contribution id="problem" name="Reliability problem (JSON)"
        class="org.spanlife.reliability.internal.problem.ProblemImporter"/>
    <contribution id="samples" name="Samples of a variable"
        class="org.spanlife.reliability.internal.problem.SampleImporter"
        settings="urn:spanlife:reliability#SampleImport"/>
  </extension>
</plugin>
