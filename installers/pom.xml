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
  <name>Driftwood installers</name>
  <description>With -Pinstaller, the packages for this system, which need no Java.</description>

  <dependencies>
    <dependency>
      <groupId>driftwood</groupId>
      <artifactId>driftwood-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>installer</id>
      <build>
        <plugins>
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
                  <executable>${packager.java}</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <argument>${project.build.outputDirectory}</argument>
                    <argument>driftwood.installers.Packager</argument>
                    <argument>${project.basedir}/..</argument>
                    <argument>${project.version}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
      <properties>
        <packager.java>${java.home}/bin/java</packager.java>
      </properties>
    </profile>

    <!-- A bare name is looked up in the toolchain. -->
    <profile>
      <id>packager-from-toolchain</id>
      <activation>
        <jdk>(,25)</jdk>
      </activation>
      <properties>
        <packager.java>java</packager.java>
      </properties>
    </profile>
  </profiles>
</project>
