<?xml version="1.0" encoding="UTF-8"?>
<!-- What every front end needs. Libraries follow from the manifests of these bundles. -->
<feature id="org.panetherm.core.feature" label="Panetherm Core" version="0.1.0.qualifier" provider-name="Panetherm">
  <description>The language, the calculation of thermal stress in glass by the Thermobruch draft standard, the reports and the Java API.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0.
    The file NOTICE.md beside this repository names the licences of the libraries and data that come with it.
  </license>
  <plugin id="org.panetherm.text" version="0.0.0"/>
  <plugin id="org.panetherm.fem" version="0.0.0"/>
  <plugin id="org.panetherm.climate" version="0.0.0"/>
  <plugin id="org.panetherm.glazing" version="0.0.0"/>
  <plugin id="org.panetherm.stress" version="0.0.0"/>
  <plugin id="org.panetherm.room" version="0.0.0"/>
  <plugin id="org.panetherm.model" version="0.0.0"/>
  <plugin id="org.panetherm.dsl" version="0.0.0"/>
  <plugin id="org.panetherm.analysis" version="0.0.0"/>
  <plugin id="org.panetherm.report" version="0.0.0"/>
  <plugin id="org.panetherm.pdf" version="0.0.0"/>
  <plugin id="org.panetherm.diff" version="0.0.0"/>
  <plugin id="org.panetherm.ide" version="0.0.0"/>
</feature>
