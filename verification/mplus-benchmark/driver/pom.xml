<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.mplus</groupId>
    <artifactId>mplus-benchmark</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>mplus-benchmark-driver</artifactId>
  <name>mplus benchmark: driver</name>
  <description>Starts the servers, checks and loads them, and prints the results.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.mplus</groupId>
      <artifactId>mplus-benchmark-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
