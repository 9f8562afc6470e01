<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.instrument.feature" label="Etalon instruments" version="0.1.0.qualifier" provider-name="Etalon">
  <description>Drivers, simulators, automatic runs and plug-ins.</description>
  <plugin id="org.etalon.instrument" version="0.0.0"/>
  <plugin id="org.etalon.driver" version="0.0.0"/>
  <plugin id="org.etalon.instrument.additel" version="0.0.0"/>
  <plugin id="org.etalon.instrument.alicat" version="0.0.0"/>
  <plugin id="org.etalon.instrument.constpressure" version="0.0.0"/>
  <plugin id="org.etalon.instrument.dmm" version="0.0.0"/>
  <plugin id="org.etalon.instrument.hart" version="0.0.0"/>
  <plugin id="org.etalon.instrument.mensor" version="0.0.0"/>
  <plugin id="org.etalon.instrument.modbus" version="0.0.0"/>
  <plugin id="org.etalon.instrument.molbox" version="0.0.0"/>
  <plugin id="org.etalon.instrument.pace" version="0.0.0"/>
  <plugin id="org.etalon.instrument.qrpt" version="0.0.0"/>
  <plugin id="org.etalon.instrument.tsi" version="0.0.0"/>
  <plugin id="org.etalon.run" version="0.0.0"/>
  <plugin id="org.etalon.plugin" version="0.0.0"/>
  <plugin id="org.etalon.cli.instrument" version="0.0.0"/>
</feature>
