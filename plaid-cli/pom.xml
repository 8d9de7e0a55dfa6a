<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.plaidlang</groupId>
    <artifactId>plaid-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>plaid-cli</artifactId>
  <name>Plaid command line</name>
  <description>The plaid and plaidc commands.</description>

  <properties>
    <jline.version>4.6.0</jline.version>
    <!-- ELK and its libraries. -->
    <chart.groups>org.eclipse.elk,org.eclipse.emf,org.eclipse.xtext,com.google.guava</chart.groups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.plaidlang</groupId>
      <artifactId>plaid-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>org.plaidlang</groupId>
      <artifactId>plaid-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.plaidlang</groupId>
      <artifactId>plaid-stdlib</artifactId>
    </dependency>
    <dependency>
      <groupId>org.plaidlang</groupId>
      <artifactId>plaid-charts</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>${jline.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>${jline.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>plaid-cli</finalName>
    <plugins>
      <!-- target/lib is the class path of bin/plaid and bin/plaidc. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <includeScope>runtime</includeScope>
          <!-- A new version must replace the old one, not lie beside it. -->
          <stripVersion>true</stripVersion>
          <overWriteReleases>true</overWriteReleases>
          <overWriteSnapshots>true</overWriteSnapshots>
        </configuration>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <excludeArtifactIds>plaid-charts</excludeArtifactIds>
              <excludeGroupIds>${chart.groups}</excludeGroupIds>
            </configuration>
          </execution>
          <!-- What only charts need stays off that class path. -->
          <execution>
            <id>charts</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib/charts</outputDirectory>
              <includeGroupIds>org.plaidlang,${chart.groups}</includeGroupIds>
              <excludeArtifactIds>plaid-compiler,plaid-runtime,plaid-stdlib</excludeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
          <!-- The scripts take this jar's time as the time of the whole build. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The scripts of a checkout build with -Dquick, and need no zip. -->
    <profile>
      <id>zip</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.7.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/assembly/zip.xml</descriptor>
                  </descriptors>
                  <finalName>plaid-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
