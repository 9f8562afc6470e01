<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.lab.feature" label="Etalon laboratory records" version="0.1.0.qualifier" provider-name="Etalon">
  <description>Registers, issued certificates, the audit trail and software validation.</description>
  <plugin id="org.etalon.validation" version="0.0.0"/>
  <plugin id="org.etalon.lab.store" version="0.0.0"/>
  <plugin id="org.etalon.lab" version="0.0.0"/>
  <plugin id="org.etalon.lab.orders" version="0.0.0"/>
  <plugin id="org.etalon.lab.tables" version="0.0.0"/>
  <plugin id="org.etalon.lab.validation" version="0.0.0"/>
  <plugin id="org.etalon.lab.assurance" version="0.0.0"/>
  <plugin id="org.etalon.lab.report" version="0.0.0"/>
  <plugin id="org.etalon.cli.lab" version="0.0.0"/>
  <plugin id="org.etalon.ui.lab" version="0.0.0"/>
</feature>
