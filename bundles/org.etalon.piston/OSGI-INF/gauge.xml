<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.piston.gauge">
  <property name="name" value="piston-gauge"/>
  <service>
    <provide interface="org.etalon.calibration.AccuracyModel"/>
  </service>
  <implementation class="org.etalon.piston.internal.PistonAccuracy"/>
</scr:component>
