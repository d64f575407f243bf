<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.spanlife.fatigue.feature" label="Spanlife Cable Fatigue" version="1.0.0.qualifier" provider-name="Spanlife">
  <description>Rainflow counting and the corrosion-fatigue of stay cables.</description>
  <plugin id="org.spanlife.fatigue" version="0.0.0"/>
</feature>
