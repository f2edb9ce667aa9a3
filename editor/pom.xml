<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lectern</groupId>
    <artifactId>lectern-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lectern-editor</artifactId>
  <name>Lectern editor</name>
  <description>The timetable editor: a server on the loopback address, and its page.</description>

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
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <!-- It would download a browser. The tests use the one that is installed, or none. -->
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-manager</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
