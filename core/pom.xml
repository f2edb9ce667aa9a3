<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lectern-core</artifactId>
  <name>Lectern core</name>
  <description>The seminar model, the checker and the solver interface.</description>

  <properties>
    <javadoc.packages>exported</javadoc.packages>
  </properties>
</project>
