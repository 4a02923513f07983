<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quenda</groupId>
    <artifactId>quenda</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>messages</artifactId>
  <description>The bundles that word a message in English, Spanish and Galician.</description>

  <dependencies>
    <dependency>
      <groupId>org.quenda</groupId>
      <artifactId>simulator-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>79.1</version>
    </dependency>
  </dependencies>
</project>
