<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.spec.jjg544" init="2">
  <property name="name" value="jjg544"/>
  <service>
    <provide interface="org.etalon.calibration.Specification"/>
  </service>
  <implementation class="org.etalon.calibration.BundledSpecification"/>
</scr:component>
