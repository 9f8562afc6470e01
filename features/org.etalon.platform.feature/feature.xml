<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.platform.feature" label="Etalon platform" version="0.1.0.qualifier" provider-name="Etalon">
  <description>The third-party bundles that are found at run time only, and that no manifest therefore requires.</description>
  <plugin id="com.google.zxing.core" version="0.0.0"/>
  <plugin id="com.zaxxer.HikariCP" version="0.0.0"/>
  <plugin id="org.apache.batik.anim" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.batik.bridge" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.dom" version="0.0.0"/>
  <plugin id="org.apache.batik.ext" version="0.0.0"/>
  <plugin id="org.apache.batik.gvt" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.parser" version="0.0.0"/>
  <plugin id="org.apache.batik.script" version="0.0.0"/>
  <plugin id="org.apache.batik.svg.dom" version="0.0.0"/>
  <plugin id="org.apache.batik.xml" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.commons" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.emitter.docx" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.emitter.html" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.emitter.pdf" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.fonts" version="0.0.0"/>
  <plugin id="org.eclipse.birt.report.engine.script.javascript" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.etalon.collections" version="0.0.0"/>
  <plugin id="org.etalon.launcher" version="0.0.0"/>
  <plugin id="org.etalon.logging" version="0.0.0"/>
  <plugin id="org.postgresql.jdbc" version="0.0.0"/>
  <plugin id="slf4j.simple" version="0.0.0"/>
</feature>
