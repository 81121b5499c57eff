<?xml version="1.0" encoding="UTF-8"?>
<!-- What every front end needs. Libraries follow from the manifests of these bundles. -->
<feature id="org.panetherm.core.feature" label="Panetherm Core" version="0.1.0.qualifier">
  <plugin id="org.panetherm.fem" version="0.0.0"/>
  <plugin id="org.panetherm.climate" version="0.0.0"/>
  <plugin id="org.panetherm.glazing" version="0.0.0"/>
  <plugin id="org.panetherm.stress" version="0.0.0"/>
  <plugin id="org.panetherm.model" version="0.0.0"/>
  <plugin id="org.panetherm.dsl" version="0.0.0"/>
  <plugin id="org.panetherm.analysis" version="0.0.0"/>
  <plugin id="org.panetherm.report" version="0.0.0"/>
  <plugin id="org.panetherm.ide" version="0.0.0"/>
</feature>
