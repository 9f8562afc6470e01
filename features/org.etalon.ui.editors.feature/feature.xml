<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.etalon.ui.editors.feature" label="Etalon budget, procedure and driver editors" version="0.1.0.qualifier" provider-name="Etalon">
  <description>The visual editors of uncertainty budgets, procedures and instrument drivers.</description>
  <plugin id="org.etalon.ui.budget" version="0.0.0"/>
  <plugin id="org.etalon.ui.driver" version="0.0.0"/>
  <plugin id="org.etalon.ui.procedure" version="0.0.0"/>
</feature>
