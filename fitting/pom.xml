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

  <artifactId>queuecheck-fitting</artifactId>
  <description>Measured durations, and the laws that fit them.</description>

  <dependencies>
    <dependency>
      <groupId>org.queuecheck</groupId>
      <artifactId>queuecheck-core</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.queuecheck</groupId>
      <artifactId>queuecheck-analytic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
