<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.calibration.feature" label="Etalon calibration" version="0.1.0.qualifier" provider-name="Etalon">
  <description>The model, the evaluator and the command line.</description>
  <plugin id="org.etalon.base" version="0.0.0"/>
  <plugin id="org.etalon.cli" version="0.0.0"/>
  <plugin id="org.etalon.model" version="0.0.0"/>
  <plugin id="org.etalon.calibration" version="0.0.0"/>
  <plugin id="org.etalon.cli.calibration" version="0.0.0"/>
  <plugin id="org.etalon.spec.cg17" version="0.0.0"/>
  <plugin id="org.etalon.spec.dkd" version="0.0.0"/>
  <plugin id="org.etalon.spec.flowmeter" version="0.0.0"/>
  <plugin id="org.etalon.spec.jjg49" version="0.0.0"/>
  <plugin id="org.etalon.spec.jjg52" version="0.0.0"/>
  <plugin id="org.etalon.spec.jjg544" version="0.0.0"/>
  <plugin id="org.etalon.spec.jjg875" version="0.0.0"/>
  <plugin id="org.etalon.spec.jjg882" version="0.0.0"/>
  <plugin id="org.etalon.spec.mask" version="0.0.0"/>
  <plugin id="org.etalon.spec.redoil" version="0.0.0"/>
  <plugin id="org.etalon.spec.respirator" version="0.0.0"/>
</feature>
