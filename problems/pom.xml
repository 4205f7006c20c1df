<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inbounds</groupId>
    <artifactId>inbounds-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>inbounds-problems</artifactId>
  <description>The catalogue, problem files and their expressions.</description>

  <dependencies>
    <dependency>
      <groupId>dev.inbounds</groupId>
      <artifactId>inbounds-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.inbounds</groupId>
      <artifactId>inbounds-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
  </dependencies>
</project>
