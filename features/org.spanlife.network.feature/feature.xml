<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.spanlife.network.feature" label="Spanlife Networks" version="1.0.0.qualifier" provider-name="Spanlife">
  <description>Inventories, and work programmes under a budget.</description>
  <plugin id="org.spanlife.network" version="0.0.0"/>
</feature>
