<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="com.example.methods"/>
</site>
