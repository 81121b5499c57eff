<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.panetherm.glaz" name="Panetherm file" base-type="org.eclipse.core.runtime.text"
        file-extensions="glaz" default-charset="UTF-8"/>
  </extension>
</plugin>
