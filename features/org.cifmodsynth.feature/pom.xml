<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cifmodsynth</groupId>
    <artifactId>org.cifmodsynth.parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../releng/org.cifmodsynth.parent</relativePath>
  </parent>

  <artifactId>org.cifmodsynth.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <description>The feature that users install.</description>

  <properties>
    <target.platform>workbench</target.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cifmodsynth</groupId>
      <artifactId>org.cifmodsynth.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cifmodsynth</groupId>
      <artifactId>org.cifmodsynth.ui</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
