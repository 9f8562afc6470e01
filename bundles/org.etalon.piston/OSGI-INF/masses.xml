<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.piston.masses">
  <property name="name" value="mass-set"/>
  <service>
    <provide interface="org.etalon.calibration.AccuracyModel"/>
  </service>
  <implementation class="org.etalon.piston.internal.MassSetAccuracy"/>
</scr:component>
