<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.lab.report.register">
  <service>
    <provide interface="org.etalon.report.register.Register"/>
  </service>
  <implementation class="org.etalon.lab.report.RegisterService"/>
</scr:component>
