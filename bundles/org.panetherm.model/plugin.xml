<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:panetherm:assembly:1" class="org.panetherm.model.assembly.AssemblyPackage"
        genModel="model/Panetherm.genmodel"/>
    <package uri="urn:panetherm:results:1" class="org.panetherm.model.results.ResultsPackage"
        genModel="model/Panetherm.genmodel"/>
  </extension>
</plugin>
