<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.spanlife.hazard.feature" label="Spanlife Hazards" version="1.0.0.qualifier" provider-name="Spanlife">
  <description>Risk from ageing, floods and earthquakes.</description>
  <plugin id="org.spanlife.hazard" version="0.0.0"/>
</feature>
