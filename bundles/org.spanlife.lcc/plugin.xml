<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:spanlife:lcc" class="org.spanlife.lcc.model.LccPackage"/>
  </extension>
  <extension point="org.spanlife.core.calculators">
    <contribution id="lcc" name="Life-cycle cost"
        class="org.spanlife.lcc.internal.LifeCycleCostCalculator"
        settings="urn:spanlife:lcc#LifeCycleCost"/>
  </extension>
</plugin>
