<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:spanlife:lca" class="org.spanlife.lca.model.LcaPackage"/>
  </extension>
  <extension point="org.spanlife.core.calculators">
    <contribution id="lca" name="Life-cycle assessment"
        class="org.spanlife.lca.internal.AssessmentCalculator"
        settings="urn:spanlife:lca#LifeCycleAssessment"/>
  </extension>
</plugin>
