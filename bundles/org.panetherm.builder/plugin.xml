<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.panetherm.glaz" name="Panetherm file" base-type="org.eclipse.core.runtime.text"
        file-extensions="glaz" default-charset="UTF-8"
        describer="org.panetherm.builder.internal.EncodingDescriber"/>
  </extension>
  <extension id="nature" name="Panetherm" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.panetherm.builder.GlazNature"/>
    </runtime>
    <builder id="org.panetherm.builder.builder"/>
  </extension>
  <!-- An imported file may change while the importer's project does not. -->
  <extension id="builder" name="Panetherm Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.panetherm.builder.internal.GlazBuilder"/>
    </builder>
  </extension>
  <extension id="problem" name="Panetherm Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension id="verdict" name="Failed Verdict" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension id="pending" name="Pending Check" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
</plugin>
