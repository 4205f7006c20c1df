<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inbounds</groupId>
    <artifactId>inbounds-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>inbounds-bench</artifactId>
  <description>Campaigns and JMH harnesses.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.inbounds</groupId>
      <artifactId>inbounds-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.inbounds</groupId>
      <artifactId>inbounds-lp-backends</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.inbounds</groupId>
      <artifactId>inbounds-problems</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.inbounds</groupId>
      <artifactId>inbounds-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The parent's checks profile appends Error Prone and NullAway to this list. -->
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
