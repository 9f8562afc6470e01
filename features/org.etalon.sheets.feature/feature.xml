<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.sheets.feature" label="Etalon piston gauges, Q-RPT and orifice" version="0.1.0.qualifier" provider-name="Etalon">
  <description>Piston gauges, Q-RPT pressure references and orifice flowmeters, with their sheets.</description>
  <plugin id="org.etalon.piston" version="0.0.0"/>
  <plugin id="org.etalon.piston.ui" version="0.0.0"/>
  <plugin id="org.etalon.spec.orifice" version="0.0.0"/>
  <plugin id="org.etalon.spec.orifice.ui" version="0.0.0"/>
  <plugin id="org.etalon.spec.qrpt" version="0.0.0"/>
  <plugin id="org.etalon.spec.qrpt.ui" version="0.0.0"/>
</feature>
