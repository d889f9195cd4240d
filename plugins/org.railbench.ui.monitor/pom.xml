<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railbench</groupId>
    <artifactId>plugins</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.railbench.ui.monitor</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <target.platform>workbench</target.platform>
  </properties>
</project>
