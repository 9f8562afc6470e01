<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.etalon.lab.comparison">
  <property name="name" value="comparison"/>
  <service>
    <provide interface="org.etalon.validation.ValidationSuite"/>
  </service>
  <implementation class="org.etalon.lab.assurance.ComparisonSuite"/>
</scr:component>
