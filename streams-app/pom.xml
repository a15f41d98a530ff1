<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.faultcast</groupId>
    <artifactId>faultcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>faultcast-streams-app</artifactId>
  <description>The topology, its state stores, metrics, the HTTP API and the page</description>

  <dependencies>
    <dependency>
      <groupId>dev.faultcast</groupId>
      <artifactId>faultcast-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.faultcast</groupId>
      <artifactId>faultcast-reliability</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-streams</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-streams-test-utils</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
