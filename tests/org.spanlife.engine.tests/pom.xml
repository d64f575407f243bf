<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spanlife</groupId>
    <artifactId>spanlife</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.spanlife.engine.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <strict>false</strict>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.spanlife.engine.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.spanlife.fatigue.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.spanlife.hazard.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.spanlife.network.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>-XX:+UseParallelGC --add-exports=java.base/jdk.internal.module=ALL-UNNAMED</argLine>
          <systemProperties>
            <checkout>${checkout}</checkout>
            <org.osgi.framework.bootdelegation>jdk.incubator.vector</org.osgi.framework.bootdelegation>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
