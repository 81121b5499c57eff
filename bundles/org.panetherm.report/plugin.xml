<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Report formats" schema="schema/formats.exsd"/>

  <extension point="org.panetherm.report.formats">
    <format class="org.panetherm.report.internal.BuiltInFormat:text"/>
    <format class="org.panetherm.report.internal.BuiltInFormat:csv"/>
    <format class="org.panetherm.report.internal.BuiltInFormat:json"/>
    <format class="org.panetherm.report.internal.BuiltInFormat:sarif"/>
    <format class="org.panetherm.report.internal.BuiltInFormat:junit"/>
    <format class="org.panetherm.report.internal.BuiltInFormat:xlsx"/>
  </extension>
</plugin>
