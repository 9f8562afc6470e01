<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.cli.labels">
  <property name="name" value="lab labels"/>
  <service>
    <provide interface="org.etalon.cli.Command"/>
  </service>
  <implementation class="org.etalon.cli.report.internal.LabelsCommand"/>
</scr:component>
