<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.panetherm.workbench.feature"><category name="panetherm"/></feature>
  <feature id="org.panetherm.cli.feature"><category name="panetherm.integration"/></feature>
  <feature id="org.panetherm.core.feature"><category name="panetherm.integration"/></feature>
  <category-def name="panetherm" label="Panetherm">
    <description>Checks glazing and photovoltaic modules for thermal breakage.</description>
  </category-def>
  <category-def name="panetherm.integration" label="Panetherm without a user interface">
    <description>For scripts, and for plugins that build on Panetherm.</description>
  </category-def>
</site>
