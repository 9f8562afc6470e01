<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <!-- The same name and version as in META-INF/MANIFEST.MF. -->
  <artifactId>com.example.acme</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <tycho.version>5.0.2</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Etalon's p2 repository. This is where a build of Etalon's sources leaves it; give another with -D. -->
    <etalon.repository>${project.baseUri}../../releng/org.etalon.product/target/repository</etalon.repository>
  </properties>

  <repositories>
    <repository>
      <id>etalon</id>
      <layout>p2</layout>
      <url>${etalon.repository}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
