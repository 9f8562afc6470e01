<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.lab.assurance">
  <service>
    <provide interface="org.etalon.lab.register.IssuingCheck"/>
  </service>
  <implementation class="org.etalon.lab.assurance.CheckObjections"/>
</scr:component>
