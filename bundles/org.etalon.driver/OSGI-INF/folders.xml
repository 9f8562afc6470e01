<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.etalon.driver.FolderDrivers">
  <implementation class="org.etalon.driver.FolderDrivers"/>
  <service>
    <provide interface="org.etalon.instrument.connection.DriverFiles"/>
  </service>
</scr:component>
