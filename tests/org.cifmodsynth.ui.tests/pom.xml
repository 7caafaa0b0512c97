<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cifmodsynth</groupId>
    <artifactId>org.cifmodsynth.parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/org.cifmodsynth.parent</relativePath>
  </parent>

  <artifactId>org.cifmodsynth.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests in a running workbench. They need a display; build.sh gives them one with Xvfb.</description>

  <properties>
    <target.platform>workbench</target.platform>
    <workbench.tests.skip>false</workbench.tests.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.apache.felix.scr</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.equinox.event</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.swt.gtk.linux.x86_64</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.ui.editors</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.ui.navigator.resources</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.ui.themes</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skip>${workbench.tests.skip}</skip>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <environmentVariables>
            <GDK_BACKEND>x11</GDK_BACKEND>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
