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

  <artifactId>mplus-compatibility</artifactId>
  <packaging>pom</packaging>
  <name>mplus compatibility</name>
  <description>Projects that use the built starter as an application would, on other versions and languages.</description>

  <modules>
    <module>boot-3.5-tomcat</module>
    <module>boot-4.0-jetty</module>
    <module>clients-boot-3.5</module>
    <module>clients-boot-4</module>
    <module>kotlin-lombok</module>
  </modules>

  <properties>
    <contract.directory>${project.basedir}/../../../mplus-spring-boot-autoconfigure/src/contract</contract.directory>
  </properties>

  <build>
    <testResources>
      <testResource>
        <directory>${contract.directory}/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${contract.directory}/java</source>
                <source>${project.basedir}/../src/shared/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
