<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lectern-exact</artifactId>
  <name>Lectern exact</name>
  <description>Branch and bound with its own dual simplex.</description>

  <dependencies>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-relaxation</artifactId>
    </dependency>
  </dependencies>
</project>
