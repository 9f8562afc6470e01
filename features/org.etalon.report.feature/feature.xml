<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.report.feature" label="Etalon reports" version="0.1.0.qualifier" provider-name="Etalon">
  <description>Certificates, raw records, budget reports and Digital Calibration Certificates.</description>
  <plugin id="org.etalon.report" version="0.0.0"/>
  <plugin id="org.etalon.report.dcc" version="0.0.0"/>
  <plugin id="org.etalon.signing" version="0.0.0"/>
  <plugin id="org.etalon.cli.report" version="0.0.0"/>
  <plugin id="org.etalon.ui.report" version="0.0.0"/>
</feature>
