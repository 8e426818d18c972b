<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.mplus</groupId>
    <artifactId>mplus-build</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>mplus-benchmark</artifactId>
  <packaging>pom</packaging>
  <name>mplus benchmark</name>
  <description>Measures mplus. Each server is a module, so that each has only its own class path.</description>

  <modules>
    <module>common</module>
    <module>plain</module>
    <module>mplus</module>
    <module>jetty</module>
    <module>javalin</module>
    <module>servlet</module>
    <module>micro</module>
    <module>driver</module>
  </modules>

  <properties>
    <javalin.version>7.3.0</javalin.version>
    <jmh.version>1.37</jmh.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <phase>package</phase>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
