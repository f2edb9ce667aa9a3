<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lectern-flow</artifactId>
  <name>Lectern flow</name>
  <description>Minimum-cost flow, and the solver for seminars that reduce to it.</description>

  <properties>
    <javadoc.packages>exported</javadoc.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-core</artifactId>
    </dependency>
  </dependencies>
</project>
