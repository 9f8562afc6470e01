<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="probe">
  <implementation class="org.etalon.benchmark.Probe"/>
  <service>
    <provide interface="org.etalon.ui.Contribution"/>
  </service>
</scr:component>
