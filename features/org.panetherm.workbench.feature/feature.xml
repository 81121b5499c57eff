<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.panetherm.workbench.feature" label="Panetherm Workbench" version="0.1.0.qualifier">
  <includes id="org.panetherm.core.feature" version="0.0.0"/>
  <plugin id="org.panetherm.builder" version="0.0.0"/>
  <plugin id="org.panetherm.ui" version="0.0.0"/>
  <plugin id="org.panetherm.views" version="0.0.0"/>
  <plugin id="org.panetherm.workbench" version="0.0.0"/>
</feature>
