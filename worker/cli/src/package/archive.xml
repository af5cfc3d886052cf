<?xml version="1.0" encoding="UTF-8"?>
<!-- target/waybill-VERSION.tar.gz: the folder, with the manual, the schemas, the examples and the deploy files. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/waybill/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/waybill</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>THIRD-PARTY.txt</include>
        <include>lib/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>CHANGELOG.md</include>
        <include>CONTRIBUTING.md</include>
        <include>deploy/grafana/dashboards/**</include>
        <include>deploy/kubernetes/**</include>
        <include>deploy/prometheus/**</include>
        <include>docs/**</include>
        <include>schemas/clients/*.*</include>
        <include>schemas/examples/**</include>
        <include>schemas/src/main/avro/**</include>
        <include>schemas/src/main/json/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
