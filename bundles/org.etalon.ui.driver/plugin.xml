<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.etalon.ui.driver.editor" name="Driver" class="org.etalon.ui.driver.DriverEditor"/>
  </extension>
</plugin>
