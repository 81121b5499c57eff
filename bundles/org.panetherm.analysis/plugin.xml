<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="methods" name="Calculation methods" schema="schema/methods.exsd"/>
  <extension-point id="resistanceRules" name="Resistance rules" schema="schema/resistanceRules.exsd"/>
  <extension-point id="climateSources" name="Climate sources" schema="schema/climateSources.exsd"/>
  <extension-point id="weatherReaders" name="Weather readers" schema="schema/weatherReaders.exsd"/>
  <extension-point id="surroundings" name="Surroundings" schema="schema/surroundings.exsd"/>
  <extension-point id="validators" name="Validators" schema="schema/validators.exsd"/>
  <extension-point id="libraries" name="Libraries" schema="schema/libraries.exsd"/>
  <extension-point id="spectrumReaders" name="Spectrum readers" schema="schema/spectrumReaders.exsd"/>

  <extension point="org.panetherm.analysis.methods">
    <method class="org.panetherm.analysis.registry.BuiltIn:1D steady"/>
    <method class="org.panetherm.analysis.registry.BuiltIn:1D transient"/>
    <method class="org.panetherm.analysis.registry.BuiltIn:2D steady"/>
    <method class="org.panetherm.analysis.registry.BuiltIn:2D transient"/>
    <method class="org.panetherm.analysis.registry.BuiltIn:3D steady"/>
    <method class="org.panetherm.analysis.registry.BuiltIn:3D transient"/>
    <method class="org.panetherm.analysis.registry.BuiltIn:NF-DTU-39 steady"/>
    <method class="org.panetherm.analysis.registry.BuiltIn:NF-DTU-39 simplified"/>
  </extension>
  <extension point="org.panetherm.analysis.resistanceRules">
    <rule class="org.panetherm.analysis.registry.BuiltIn:EN16612"/>
    <rule class="org.panetherm.analysis.registry.BuiltIn:DIN18008"/>
    <rule class="org.panetherm.analysis.registry.BuiltIn:Characteristic"/>
  </extension>
  <extension point="org.panetherm.analysis.climateSources">
    <source class="org.panetherm.analysis.registry.BuiltIn:Thermobruch"/>
    <source class="org.panetherm.analysis.registry.BuiltIn:ClearSky"/>
  </extension>
  <extension point="org.panetherm.analysis.weatherReaders">
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:EPW"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:TMY3"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:TRY"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:DWD 10 minutes"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:DWD hourly"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:MeteoSwiss"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:NSRDB"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:PVGIS"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:PVGIS JSON"/>
    <weatherReader class="org.panetherm.analysis.registry.BuiltIn:CSV"/>
  </extension>
  <extension point="org.panetherm.analysis.surroundings">
    <surroundings class="org.panetherm.analysis.registry.BuiltIn:Reflections"/>
    <surroundings class="org.panetherm.analysis.registry.BuiltIn:Nehring"/>
    <surroundings class="org.panetherm.analysis.registry.BuiltIn:VDI6007"/>
  </extension>
  <extension point="org.panetherm.analysis.libraries">
    <library class="org.panetherm.analysis.registry.BuiltIn:materials.glaz"/>
    <library class="org.panetherm.analysis.registry.BuiltIn:gases.glaz"/>
    <library class="org.panetherm.analysis.registry.BuiltIn:spacers.glaz"/>
    <library class="org.panetherm.analysis.registry.BuiltIn:glasses.glaz"/>
    <library class="org.panetherm.analysis.registry.BuiltIn:glazings.glaz"/>
    <library class="org.panetherm.analysis.registry.BuiltIn:frames.glaz"/>
    <library class="org.panetherm.analysis.registry.BuiltIn:modules.glaz"/>
    <library class="org.panetherm.analysis.registry.BuiltIn:uses.glaz"/>
  </extension>
  <extension point="org.panetherm.analysis.spectrumReaders">
    <reader class="org.panetherm.analysis.spectra.OpticsFileReader"/>
    <reader class="org.panetherm.analysis.spectra.IgdbJson"/>
    <reader class="org.panetherm.analysis.spectra.SpectrumCsv"/>
  </extension>
</plugin>
