<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.ui.calculator">
  <service>
    <provide interface="org.etalon.ui.Contribution"/>
  </service>
  <implementation class="org.etalon.ui.calculator.Calculators"/>
</scr:component>
