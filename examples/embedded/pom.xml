<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>example-embedded</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <description>Runs a Spanlife study in a plain Java program.</description>

  <properties>
    <maven.compiler.release>25</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency><groupId>org.spanlife</groupId><artifactId>spanlife-engine</artifactId><version>1.0.0-SNAPSHOT</version><type>pom</type></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.2</version><scope>test</scope></dependency>
  </dependencies>
</project>
