<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>driftwood</groupId>
    <artifactId>driftwood</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>driftwood-installers</artifactId>
  <packaging>pom</packaging>
  <name>Driftwood installers</name>
  <description>With -Pimage, a folder that runs Driftwood on a machine without Java.</description>

  <dependencies>
    <dependency>
      <groupId>driftwood</groupId>
      <artifactId>driftwood-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>image</id>
      <properties>
        <app.target>${project.basedir}/../app/target</app.target>
      </properties>
      <build>
        <plugins>
          <!-- jpackage refuses to write over an earlier image. -->
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/jpackage</executable>
                  <arguments>
                    <argument>--type=app-image</argument>
                    <argument>--name=Driftwood</argument>
                    <argument>--dest=${project.build.directory}</argument>
                    <argument>--input=${app.target}/lib</argument>
                    <argument>--main-jar=driftwood-app.jar</argument>
                    <argument>--main-class=driftwood.app.Main</argument>
                    <argument>--module-path=${app.target}/javafx</argument>
                    <argument>--add-modules=javafx.controls,java.logging,java.management</argument>
                    <argument>--java-options=--enable-native-access=javafx.graphics,ALL-UNNAMED</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
