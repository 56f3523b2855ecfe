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

  <artifactId>queuecheck-gpss</artifactId>
  <description>Reads and runs GPSS World models.</description>

  <dependencies>
    <dependency>
      <groupId>org.queuecheck</groupId>
      <artifactId>queuecheck-simulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
  </dependencies>
</project>
