<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.etalon.ui.report.ReportContribution">
  <implementation class="org.etalon.ui.report.ReportContribution"/>
  <!-- Its menu items follow those of the day's work, in whatever order the bundles start. -->
  <property name="service.ranking" type="Integer" value="-1"/>
  <service>
    <provide interface="org.etalon.ui.Contribution"/>
  </service>
</scr:component>
