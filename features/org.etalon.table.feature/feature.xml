<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.table.feature" label="Etalon tables" version="0.1.0.qualifier" provider-name="Etalon">
  <description>Text tables and workbooks: readings tables and record forms.</description>
  <plugin id="org.etalon.table" version="0.0.0"/>
  <plugin id="org.etalon.readings" version="0.0.0"/>
  <plugin id="org.etalon.cli.table" version="0.0.0"/>
  <plugin id="org.etalon.ui.table" version="0.0.0"/>
  <plugin id="org.etalon.ui.calculator" version="0.0.0"/>
  <!-- The manifests of the XLSX library and of Commons Compress call these optional, and they are not. -->
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
</feature>
