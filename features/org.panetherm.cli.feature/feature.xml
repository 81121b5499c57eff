<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.panetherm.cli.feature" label="Panetherm Command Line" version="0.1.0.qualifier">
  <includes id="org.panetherm.core.feature" version="0.0.0"/>
  <plugin id="org.panetherm.cli" version="0.0.0"/>
  <plugin id="org.panetherm.lsp" version="0.0.0"/>
</feature>
