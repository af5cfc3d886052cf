<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project, which knows Waybill only from the local Maven repository. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.waybill</groupId>
      <artifactId>waybill-solver</artifactId>
      <version>${waybill.version}</version>
    </dependency>
    <dependency>
      <groupId>io.waybill</groupId>
      <artifactId>waybill-choices</artifactId>
      <version>${waybill.version}</version>
    </dependency>
    <dependency>
      <groupId>io.waybill</groupId>
      <artifactId>waybill-schemas</artifactId>
      <version>${waybill.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
