<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.instrument.constpressure.const" init="2">
  <property name="name" value="const"/>
  <service>
    <provide interface="org.etalon.instrument.Driver"/>
  </service>
  <implementation class="org.etalon.driver.BundledDriver"/>
</scr:component>
