<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.spanlife.cli.feature" label="Spanlife Command Line" version="1.0.0.qualifier" provider-name="Spanlife">
  <description>The spanlife command, with its launchers and the runtime that they start.</description>
  <plugin id="org.spanlife.cli" version="0.0.0"/>
  <plugin id="org.spanlife.install" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
