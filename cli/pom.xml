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
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.lectern.cli.Main</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- ./lectern names a folder, and gets the module path in it. -->
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher.lib</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${launcher.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
