<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.panetherm.analysis.resistanceRules">
    <rule class="com.example.glass.ExampleRule"/>
  </extension>
  <extension point="org.panetherm.analysis.validators">
    <validator class="com.example.glass.StockSizes"/>
  </extension>
  <extension point="org.panetherm.analysis.libraries">
    <library class="com.example.glass.ExampleLibrary"/>
  </extension>
  <extension point="org.panetherm.report.formats">
    <format class="com.example.glass.MarkdownFormat"/>
  </extension>
</plugin>
