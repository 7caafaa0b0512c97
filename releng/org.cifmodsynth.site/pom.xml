<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cifmodsynth</groupId>
    <artifactId>org.cifmodsynth.parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../org.cifmodsynth.parent</relativePath>
  </parent>

  <artifactId>org.cifmodsynth.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The p2 update site, as a zip.</description>

  <properties>
    <target.platform>workbench</target.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cifmodsynth</groupId>
      <artifactId>org.cifmodsynth.feature</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>cifmodsynth-site-${project.version}</finalName>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>cifmodsynth</repositoryName>
          <compress>false</compress>
          <xzCompress>false</xzCompress>
        </configuration>
        <executions>
          <execution>
            <id>default-assemble-repository</id>
            <phase>prepare-package</phase>
          </execution>
        </executions>
      </plugin>
      <!-- For the same zip each time: p2 writes the clock into both indexes, and Java's packages in a random order. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replaceregexp match="'p2.timestamp' value='\d+'" replace="'p2.timestamp' value='0'" encoding="UTF-8">
                  <fileset dir="${project.build.directory}/repository" includes="artifacts.xml content.xml"/>
                </replaceregexp>
                <property name="index" value="${project.build.directory}/repository/content.xml"/>
                <property name="package" value=" *&lt;provided namespace='java.package' name='(?!org.cifmodsynth).*"/>
                <loadfile property="sorted" srcFile="${index}" encoding="UTF-8">
                  <filterchain>
                    <linecontainsregexp>
                      <regexp pattern="${package}"/>
                    </linecontainsregexp>
                    <sortfilter/>
                  </filterchain>
                </loadfile>
                <replaceregexp file="${index}" match="(?:${package}\R)++" replace="${sorted}" encoding="UTF-8"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
