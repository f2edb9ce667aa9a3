<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lectern-relaxation</artifactId>
  <name>Lectern relaxation</name>
  <description>The Lagrangian relaxation that the general solvers share.</description>

  <dependencies>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-core</artifactId>
    </dependency>
  </dependencies>
</project>
