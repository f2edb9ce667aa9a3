<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>workshop</artifactId>
  <version>1</version>
  <description>A program that uses Lectern as a library.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <lectern.version>1.2.0</lectern.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-core</artifactId>
      <version>${lectern.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-flow</artifactId>
      <version>${lectern.version}</version>
    </dependency>
    <!-- Solvers are found when the program runs. -->
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-heuristic</artifactId>
      <version>${lectern.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.lectern</groupId>
      <artifactId>lectern-exact</artifactId>
      <version>${lectern.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <!-- Lectern logs through SLF4J. Any provider will do, and this one says nothing. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <phase>package</phase>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
