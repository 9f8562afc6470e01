<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.piston.ui.contribution">
  <service>
    <provide interface="org.etalon.ui.Contribution"/>
  </service>
  <implementation class="org.etalon.piston.ui.internal.PistonContribution"/>
</scr:component>
