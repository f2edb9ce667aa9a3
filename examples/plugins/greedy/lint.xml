<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts these sources through Lectern's formatter and linters, so that pom.xml can stand alone. A copy needs none. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>greedy-lint</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <directory>target/lint</directory>
  </build>
</project>
