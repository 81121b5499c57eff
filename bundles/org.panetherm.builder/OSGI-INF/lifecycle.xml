<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.panetherm.builder.lifecycle" immediate="true"
    deactivate="deactivate">
  <implementation class="org.panetherm.builder.internal.Lifecycle"/>
  <reference name="workspace" interface="org.eclipse.core.resources.IWorkspace" bind="bind"/>
</scr:component>
