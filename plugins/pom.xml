<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cifmodsynth</groupId>
    <artifactId>org.cifmodsynth.parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../releng/org.cifmodsynth.parent</relativePath>
  </parent>

  <artifactId>org.cifmodsynth.plugins</artifactId>
  <packaging>pom</packaging>
  <description>The bundles that are shipped.</description>

  <modules>
    <module>org.cifmodsynth.cif</module>
    <module>org.cifmodsynth.core</module>
    <module>org.cifmodsynth.report</module>
    <module>org.cifmodsynth.escet</module>
    <module>org.cifmodsynth.cli</module>
    <module>org.cifmodsynth.resources</module>
    <module>org.cifmodsynth.ui</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <!-- A bundle keeps its libraries to itself, on its Bundle-ClassPath, so none can clash with ESCET's. -->
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>embed-libraries</id>
              <phase>generate-resources</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <outputDirectory>${project.basedir}/lib</outputDirectory>
                <includeScope>runtime</includeScope>
                <excludeGroupIds>org.cifmodsynth,org.eclipse.platform</excludeGroupIds>
                <stripVersion>true</stripVersion>
                <overWriteReleases>true</overWriteReleases>
                <silent>true</silent>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${project.basedir}/../..</directory>
              <includes>
                <include>LICENSE</include>
              </includes>
              <prefix>about_files/</prefix>
            </fileSet>
            <fileSet>
              <directory>${project.basedir}/../../releng/licenses</directory>
              <prefix>about_files/</prefix>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration>
          <filesets>
            <fileset>
              <directory>lib</directory>
            </fileset>
            <fileset>
              <directory>src-gen</directory>
            </fileset>
          </filesets>
        </configuration>
      </plugin>
      <!--
        Tycho compiles with ecj, while Error Prone, NullAway and the Javadoc check need javac. This second pass uses
        the goal testCompile, because compile would put its classes in the place of the bundle's.
      -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>error-prone</id>
            <phase>process-classes</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>${lint.skip}</skip>
              <compileSourceRoots>
                <root>${project.basedir}/src</root>
              </compileSourceRoots>
              <outputDirectory>${project.build.directory}/lint-classes</outputDirectory>
              <failOnWarning>true</failOnWarning>
              <compilerArgs>
                <arg>-Xlint:all,-classfile,-options,-path,-processing,-serial</arg>
                <arg>-Xdoclint:all,-missing</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -Xep:RequireExplicitNullMarking:ERROR -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine -Xep:EnumOrdinal:OFF -Xep:StringSplitter:OFF</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
