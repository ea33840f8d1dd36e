<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.panelwright</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.panelwright.product.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <dependencies>
    <!-- These tests start the product, so it has to be built first. -->
    <dependency>
      <groupId>org.panelwright</groupId>
      <artifactId>org.panelwright.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
