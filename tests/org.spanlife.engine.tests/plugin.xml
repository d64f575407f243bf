<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.spanlife.core.solvers">
    <contribution id="test.absent" name="Has no class" class="org.spanlife.tests.Absent"/>
  </extension>
  <extension point="org.spanlife.core.solvers">
    <contribution id="test.throwing" name="Throws"
        class="org.spanlife.tests.plugins.Faulty"/>
    <contribution id="test.nan" name="Returns NaN"
        class="org.spanlife.tests.plugins.NotANumber"/>
  </extension>
</plugin>
