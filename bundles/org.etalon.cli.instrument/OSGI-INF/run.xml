<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.etalon.cli.instrument.run.RunCommand">
  <implementation class="org.etalon.cli.instrument.run.RunCommand"/>
  <property name="name" value="run"/>
  <service>
    <provide interface="org.etalon.cli.Command"/>
  </service>
</scr:component>
