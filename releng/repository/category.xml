<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.spanlife.engine.feature"><category name="spanlife"/></feature>
  <feature id="org.spanlife.cli.feature"><category name="spanlife"/></feature>
  <feature id="org.spanlife.workbench.feature"><category name="spanlife"/></feature>
  <feature id="org.spanlife.fatigue.feature"><category name="spanlife"/></feature>
  <feature id="org.spanlife.hazard.feature"><category name="spanlife"/></feature>
  <feature id="org.spanlife.network.feature"><category name="spanlife"/></feature>
  <feature id="org.spanlife.sdk.feature"><category name="spanlife"/></feature>
  <category-def name="spanlife" label="Spanlife"/>
</site>
