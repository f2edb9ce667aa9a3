<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lectern-cli</artifactId>
  <name>Lectern cli</name>
  <description>The lectern command.</description>

  <dependencies>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-flow</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-heuristic</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-exact</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
