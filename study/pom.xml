<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lectern-study</artifactId>
  <name>Lectern study</name>
  <description>Compares solvers, and reports the results.</description>

  <dependencies>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-heuristic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-exact</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
