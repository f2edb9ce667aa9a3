<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/dist/bin/lectern</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/dist/bin/lectern.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>target/lectern.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
    <file>
      <source>src/dist/README.txt</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <!-- The Java options, and how Java is found and started, are those of ./lectern. -->
      <directory>src/main/launcher</directory>
      <outputDirectory>lib</outputDirectory>
      <lineEnding>unix</lineEnding>
    </fileSet>
    <fileSet>
      <directory>src/dist/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../examples</directory>
      <outputDirectory>examples</outputDirectory>
      <excludes>
        <exclude>library/**</exclude>
        <exclude>plugins/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <!-- An empty folder. -->
      <directory>src/dist</directory>
      <outputDirectory>plugins</outputDirectory>
      <excludes>
        <exclude>*/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
    <dependencySet>
      <outputDirectory>licences/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>META-INF/*LICENSE*</include>
          <include>META-INF/NOTICE*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
