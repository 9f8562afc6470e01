<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- The names here are never shown: the window takes its words from Messages. -->
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.etalon.ui.internal.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.etalon.ui.application" name="Etalon">
      <property name="appName" value="Etalon"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.etalon.ui.perspective" name="Etalon" class="org.etalon.ui.internal.Perspective" fixed="true"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.etalon.ui.navigator" name="Navigator" class="org.etalon.ui.internal.NavigatorView"/>
    <view id="org.etalon.ui.findings" name="Findings" class="org.etalon.ui.internal.FindingsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.etalon.ui.screen" name="Screen" class="org.etalon.ui.internal.ScreenEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.etalon.ui.new" name="New calibration"/>
    <command id="org.etalon.ui.open" name="Open"/>
    <command id="org.etalon.ui.save" name="Save"/>
    <command id="org.etalon.ui.saveAs" name="Save as"/>
    <command id="org.etalon.ui.export" name="Export a copy"/>
    <command id="org.etalon.ui.close" name="Close"/>
    <command id="org.etalon.ui.preferences" name="Preferences"/>
    <command id="org.etalon.ui.quit" name="Quit"/>
    <command id="org.etalon.ui.undo" name="Undo"/>
    <command id="org.etalon.ui.redo" name="Redo"/>
    <command id="org.etalon.ui.search" name="Search"/>
    <command id="org.etalon.ui.nextFinding" name="Next finding"/>
    <command id="org.etalon.ui.nextEditor" name="Next tab"/>
    <command id="org.etalon.ui.nextPage" name="Next page"/>
    <command id="org.etalon.ui.previousPage" name="Previous page"/>
    <command id="org.etalon.ui.manual" name="Manual"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- With no parent, none of the IDE's keys apply. -->
    <scheme id="org.etalon.ui.scheme" name="Etalon"/>
    <key commandId="org.etalon.ui.new" sequence="M1+N" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.open" sequence="M1+O" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.save" sequence="M1+S" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.saveAs" sequence="M1+M2+S" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.close" sequence="M1+W" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.preferences" sequence="M1+," schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.quit" sequence="M1+Q" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.undo" sequence="M1+Z" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.redo" sequence="M1+Y" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.search" sequence="M1+F" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.nextFinding" sequence="F8" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.nextEditor" sequence="M1+F6" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.nextPage" sequence="F6" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.previousPage" sequence="M2+F6" schemeId="org.etalon.ui.scheme"/>
    <key commandId="org.etalon.ui.manual" sequence="F1" schemeId="org.etalon.ui.scheme"
      contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key commandId="org.etalon.ui.redo" sequence="M1+M2+Z" schemeId="org.etalon.ui.scheme"/>
  </extension>
</plugin>
