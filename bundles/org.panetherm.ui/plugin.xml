<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.panetherm.glaz" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.panetherm.glaz" icon="icons/file.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.LiveReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.panetherm.ui.editing" name="Editing Panetherm Files" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
</plugin>
