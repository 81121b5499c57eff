<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.panetherm.ui.live.WarmUp"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.panetherm.glaz" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.panetherm.glaz" icon="icons/file.png"/>
  </extension>
  <!-- As a folding reconciler, it also replaces the folding by indentation. -->
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.LiveReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.Colours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.panetherm.ui.hovers" contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.AutoIndent"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.panetherm.glaz" class="org.panetherm.ui.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.panetherm.ui.results" label="Panetherm results" class="org.panetherm.ui.editor.ResultMinings"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.panetherm.ui.definitions" name="Panetherm definition" activate="true"
        class="org.panetherm.ui.navigation.Definitions" targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.panetherm.ui.error" super="org.eclipse.ui.workbench.texteditor.error"/>
    <type name="org.panetherm.ui.warning" super="org.eclipse.ui.workbench.texteditor.warning"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.panetherm.ui.navigation.Outlines">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.panetherm.ui.references" class="org.panetherm.ui.navigation.ReferencesPage"
        searchResultClass="org.panetherm.ui.navigation.ReferenceSearch"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.panetherm.ui.editing" name="Editing Panetherm Files" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.panetherm.ui.isEditing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.panetherm.ui.editing"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.panetherm.ui.source" name="Panetherm Source"/>
    <command id="org.panetherm.ui.format" name="Format" categoryId="org.panetherm.ui.source"/>
    <command id="org.panetherm.ui.toggleComment" name="Toggle Comment" categoryId="org.panetherm.ui.source"/>
    <command id="org.panetherm.ui.rename" name="Rename in All Files" categoryId="org.panetherm.ui.source">
      <commandParameter id="org.panetherm.ui.rename.name" name="New name" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.panetherm.ui.format" class="org.panetherm.ui.editor.Format">
      <activeWhen><reference definitionId="org.panetherm.ui.isEditing"/></activeWhen>
    </handler>
    <handler commandId="org.panetherm.ui.toggleComment" class="org.panetherm.ui.editor.ToggleComment">
      <activeWhen><reference definitionId="org.panetherm.ui.isEditing"/></activeWhen>
    </handler>
    <handler commandId="org.panetherm.ui.rename" class="org.panetherm.ui.navigation.Rename">
      <activeWhen><reference definitionId="org.panetherm.ui.isEditing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.panetherm.ui.navigation.FindReferences">
      <activeWhen><reference definitionId="org.panetherm.ui.isEditing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.panetherm.ui.format" sequence="M1+M2+F" contextId="org.panetherm.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.panetherm.ui.toggleComment" sequence="M1+/" contextId="org.panetherm.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.panetherm.ui.rename" sequence="M2+M3+R" contextId="org.panetherm.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.panetherm.ui.toggleComment" sequence="M1+7" contextId="org.panetherm.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.panetherm.ui.source" label="Source" mnemonic="S">
        <visibleWhen><reference definitionId="org.panetherm.ui.isEditing"/></visibleWhen>
        <command commandId="org.panetherm.ui.toggleComment"/>
        <command commandId="org.panetherm.ui.format"/>
        <command commandId="org.panetherm.ui.rename" label="Rename in All Files..."/>
        <separator name="navigation" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Definition"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences"/>
        <command commandId="org.eclipse.ui.genericeditor.gotoMatchingBracket"/>
        <separator name="assistance" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Definition">
        <visibleWhen><reference definitionId="org.panetherm.ui.isEditing"/></visibleWhen>
      </command>
      <command commandId="org.panetherm.ui.rename" label="Rename in All Files...">
        <visibleWhen><reference definitionId="org.panetherm.ui.isEditing"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.panetherm.ui.toggleComment">
        <visibleWhen><reference definitionId="org.panetherm.ui.isEditing"/></visibleWhen>
      </command>
      <command commandId="org.panetherm.ui.format">
        <visibleWhen><reference definitionId="org.panetherm.ui.isEditing"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
