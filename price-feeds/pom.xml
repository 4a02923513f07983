<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quenda</groupId>
    <artifactId>quenda</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>price-feeds</artifactId>
  <description>Fetches timber prices from statistical services, and reads their replies.</description>

  <dependencies>
    <dependency>
      <groupId>org.quenda</groupId>
      <artifactId>spreadsheets</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quenda</groupId>
      <artifactId>messages</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
