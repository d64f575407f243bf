<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.spanlife.sdk.feature" label="Spanlife SDK" version="1.0.0.qualifier" provider-name="Spanlife">
  <description>All of Spanlife with its sources and schemas, the contract test kit and JUnit: a whole target platform for a plug-in or a product.</description>
  <includes id="org.spanlife.engine.feature" version="0.0.0"/>
  <includes id="org.spanlife.fatigue.feature" version="0.0.0"/>
  <includes id="org.spanlife.hazard.feature" version="0.0.0"/>
  <includes id="org.spanlife.cli.feature" version="0.0.0"/>
  <includes id="org.spanlife.workbench.feature" version="0.0.0"/>
  <plugin id="org.spanlife.testkit" version="0.0.0"/>
  <plugin id="org.spanlife.cli.source" version="0.0.0"/>
  <plugin id="org.spanlife.core.source" version="0.0.0"/>
  <plugin id="org.spanlife.deterioration.source" version="0.0.0"/>
  <plugin id="org.spanlife.fatigue.source" version="0.0.0"/>
  <plugin id="org.spanlife.hazard.source" version="0.0.0"/>
  <plugin id="org.spanlife.install.source" version="0.0.0"/>
  <plugin id="org.spanlife.io.source" version="0.0.0"/>
  <plugin id="org.spanlife.lca.source" version="0.0.0"/>
  <plugin id="org.spanlife.lcc.source" version="0.0.0"/>
  <plugin id="org.spanlife.numerics.source" version="0.0.0"/>
  <plugin id="org.spanlife.optimize.source" version="0.0.0"/>
  <plugin id="org.spanlife.planning.source" version="0.0.0"/>
  <plugin id="org.spanlife.reliability.source" version="0.0.0"/>
  <plugin id="org.spanlife.report.source" version="0.0.0"/>
  <plugin id="org.spanlife.structure.source" version="0.0.0"/>
  <plugin id="org.spanlife.testkit.source" version="0.0.0"/>
  <plugin id="org.spanlife.ui.source" version="0.0.0"/>
  <plugin id="junit-jupiter-api" version="0.0.0"/>
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-jupiter-params" version="0.0.0"/>
  <plugin id="junit-platform-commons" version="0.0.0"/>
  <plugin id="junit-platform-engine" version="0.0.0"/>
  <plugin id="junit-platform-launcher" version="0.0.0"/>
  <plugin id="junit-platform-suite-api" version="0.0.0"/>
  <plugin id="junit-platform-suite-commons" version="0.0.0"/>
  <plugin id="junit-platform-suite-engine" version="0.0.0"/>
  <plugin id="org.apiguardian.api" version="0.0.0"/>
  <plugin id="org.opentest4j" version="0.0.0"/>
</feature>
