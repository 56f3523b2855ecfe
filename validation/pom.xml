<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuecheck</groupId>
    <artifactId>queuecheck-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>queuecheck-validation</artifactId>
  <description>Scenarios, verdicts and the built-in suites.</description>

  <dependencies>
    <dependency>
      <groupId>org.queuecheck</groupId>
      <artifactId>queuecheck-simulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.queuecheck</groupId>
      <artifactId>queuecheck-analytic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.queuecheck</groupId>
      <artifactId>queuecheck-gpss</artifactId>
    </dependency>
    <!-- For ScenarioTests alone, whose users bring their own JUnit. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>../examples/gpss</directory>
        <targetPath>org/queuecheck/validation/internal/suite</targetPath>
      </resource>
    </resources>
  </build>
</project>
