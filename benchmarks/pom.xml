<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.lectern.examples</groupId>
  <artifactId>benchmarks</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <description>Builds the peers against this checkout's core, without installing anything.</description>

  <modules>
    <module>../core</module>
    <module>../examples/plugins/peers</module>
  </modules>
</project>
