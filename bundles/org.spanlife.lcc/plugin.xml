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
    <contribution id="learned-cost" name="Learned repair cost"
        class="org.spanlife.lcc.internal.learning.LearnedCostCalculator"
        settings="urn:spanlife:lcc#LearnedCost"/>
  </extension>
  <extension point="org.spanlife.core.dataTypes">
    <contribution id="repair-records" name="Past repairs"
        class="org.spanlife.lcc.internal.learning.RepairRecordsType"
        settings="urn:spanlife:lcc#RepairRecords"/>
  </extension>
  <extension point="org.spanlife.core.importers">
    <contribution id="repair-costs" name="Costs of past repairs"
        class="org.spanlife.lcc.internal.learning.RepairImporter"
        settings="urn:spanlife:lcc#RepairImport"/>
  </extension>
</plugin>
