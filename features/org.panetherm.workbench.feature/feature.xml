<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.panetherm.workbench.feature" label="Panetherm Workbench" version="0.1.0.qualifier" provider-name="Panetherm">
  <description>The editor for .glaz files, with results beside the text and drawings of them.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0.
    The file NOTICE.md beside this repository names the licences of the libraries and data that come with it.
  </license>
  <includes id="org.panetherm.core.feature" version="0.0.0"/>
  <plugin id="org.panetherm.builder" version="0.0.0"/>
  <plugin id="org.panetherm.ui" version="0.0.0"/>
  <plugin id="org.panetherm.views" version="0.0.0"/>
  <plugin id="org.panetherm.workbench" version="0.0.0"/>
</feature>
