<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.cablecare.feature" label="CableCare" version="1.0.0.qualifier">
  <plugin id="com.example.cablecare" version="0.0.0"/>
  <plugin id="com.example.methods" version="0.0.0"/>
</feature>
