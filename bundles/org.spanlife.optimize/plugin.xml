<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.spanlife.core.optimizers">
    <contribution id="nsga2" name="Constrained NSGA-II"
        class="org.spanlife.optimize.internal.Nsga2"/>
    <contribution id="sos" name="Symbiotic Organisms Search"
        class="org.spanlife.optimize.internal.SymbioticSearch"/>
  </extension>
</plugin>
