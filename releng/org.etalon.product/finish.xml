<?xml version="1.0" encoding="UTF-8"?>
<project name="finish" default="finish">
  <description>Completes the installations that the p2 director has made.</description>

  <!-- Java checks a signed jar at every start and keeps its classes out of a class-data archive. -->
  <macrodef name="unsign">
    <attribute name="home"/>
    <attribute name="bundle"/>
    <sequential>
      <local name="jar"/>
      <pathconvert property="jar">
        <fileset dir="@{home}/plugins" includes="@{bundle}_*.jar"/>
      </pathconvert>
      <zip destfile="${jar}.unsigned">
        <zipfileset src="${jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
      </zip>
      <move file="${jar}.unsigned" tofile="${jar}"/>
    </sequential>
  </macrodef>

  <macrodef name="complete">
    <attribute name="home"/>
    <attribute name="foreign"/>
    <sequential>
      <unsign home="@{home}" bundle="org.eclipse.osgi"/>
      <exec executable="${java.home}/bin/java" failonerror="true">
        <arg file="Licenses.java"/>
        <arg file="../licenses"/>
        <arg file="@{home}"/>
      </exec>
      <copy todir="@{home}">
        <fileset dir="../.." includes="README*.md,THIRD-PARTY.md,bundles/*/README.md,docs/**,examples/**" excludes="**/target/**"/>
      </copy>
      <copy todir="@{home}/api">
        <fileset dir="target/api"/>
      </copy>
      <copy todir="@{home}/manual">
        <fileset dir="target/manual"/>
      </copy>
      <delete includeemptydirs="true">
        <fileset dir="@{home}" includes="@{foreign}"/>
      </delete>
    </sequential>
  </macrodef>

  <target name="finish">
    <property name="products" location="target/products/etalon"/>
    <exec executable="${java.home}/bin/java" failonerror="true">
      <arg file="ApiDocs.java"/>
      <arg file="../../bundles"/>
      <arg file="${products}/linux/gtk/x86_64/plugins"/>
      <arg value="${annotations}"/>
      <arg file="target/api"/>
    </exec>
    <path id="commonmark.jars">
      <fileset dir="${commonmark}" includes="*/${commonmark.version}/*.jar"/>
    </path>
    <delete dir="target/manual"/>
    <exec executable="${java.home}/bin/java" failonerror="true">
      <arg value="--class-path"/>
      <arg pathref="commonmark.jars"/>
      <arg file="ManualPages.java"/>
      <arg file="../.."/>
      <arg file="target/manual"/>
    </exec>
    <complete home="${products}/linux/gtk/x86_64" foreign="bin/etalon.cmd"/>
    <complete home="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" foreign="bin/etalon.cmd"/>
    <complete home="${products}/win32/win32/x86_64" foreign="bin/etalon,lib/prepare"/>
    <!-- The tests start this installation hundreds of times. -->
    <exec executable="${products}/linux/gtk/x86_64/bin/etalon" os="Linux">
      <env key="JAVA_HOME" value="${java.home}"/>
      <arg value="--prepare-cache"/>
    </exec>
  </target>
</project>
