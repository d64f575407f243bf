<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spanlife</groupId>
    <artifactId>spanlife</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.spanlife.ui.driver</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <strict>false</strict>
  </properties>
</project>
