<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cifmodsynth</groupId>
    <artifactId>org.cifmodsynth.tests</artifactId>
    <version>1.1.0</version>
    <relativePath>..</relativePath>
  </parent>

  <artifactId>org.cifmodsynth.core.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Tests of org.cifmodsynth.core.</description>

  <dependencies>
    <dependency>
      <groupId>org.cifmodsynth</groupId>
      <artifactId>org.cifmodsynth.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.com-github-javabdd</groupId>
      <artifactId>com.github.javabdd</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation tests of the core. CONTRIBUTING.md has the command. -->
    <profile>
      <id>mutation</id>
      <properties>
        <targetClasses>org.cifmodsynth.core.internal.*</targetClasses>
        <targetTests>org.cifmodsynth.core.*Test</targetTests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <!-- Each surviving mutant would cost minutes with the tests on generated models. The explanations and
                   the controller checks have few others, so they are not mutated. -->
              <excludedTestClasses>
                <class>org.cifmodsynth.core.GeneratedModelsTest</class>
                <class>org.cifmodsynth.core.GeneratorReachTest</class>
                <class>org.cifmodsynth.core.SoakTest</class>
                <class>org.cifmodsynth.core.internal.conflict.*</class>
                <class>org.cifmodsynth.core.internal.controller.*</class>
                <class>org.cifmodsynth.core.internal.explain.*</class>
                <class>org.cifmodsynth.core.internal.lint.*</class>
                <class>org.cifmodsynth.core.internal.loss.*</class>
                <class>org.cifmodsynth.core.internal.obstacle.*</class>
                <class>org.cifmodsynth.core.internal.trace.*</class>
                <class>org.cifmodsynth.core.internal.verify.*</class>
              </excludedTestClasses>
              <excludedClasses>
                <class>org.cifmodsynth.core.internal.conflict.*</class>
                <class>org.cifmodsynth.core.internal.controller.*</class>
                <class>org.cifmodsynth.core.internal.explain.*</class>
                <class>org.cifmodsynth.core.internal.lint.*</class>
                <class>org.cifmodsynth.core.internal.loss.*</class>
                <class>org.cifmodsynth.core.internal.obstacle.*</class>
                <class>org.cifmodsynth.core.internal.trace.*</class>
                <class>org.cifmodsynth.core.internal.verify.*</class>
              </excludedClasses>
              <jvmArgs>
                <arg>-Djqwik.database=${project.build.directory}/jqwik-database</arg>
                <arg>-Xmx1g</arg>
              </jvmArgs>
              <outputFormats>
                <format>CSV</format>
                <format>HTML</format>
              </outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
