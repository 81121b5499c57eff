<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.panetherm.workbench.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Panetherm" application="org.panetherm.workbench.application">
      <property name="appName" value="Panetherm"/>
      <property name="windowImages"
          value="icons/panetherm16.png,icons/panetherm32.png,icons/panetherm48.png,icons/panetherm64.png,icons/panetherm128.png,icons/panetherm256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.panetherm.workbench.perspective" class="org.panetherm.workbench.Perspective"
        name="Panetherm" icon="icons/panetherm16.png"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.panetherm.workbench.welcome" class="org.panetherm.workbench.Welcome" name="Welcome" icon="icons/panetherm16.png"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.panetherm.workbench.problems" class="org.panetherm.workbench.ProblemsView" name="Problems"
        category="org.eclipse.ui" icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.png"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.panetherm.workbench.problemMessage" class="org.panetherm.workbench.ProblemMessage" name="Description"/>
    <markerContentGenerator id="org.panetherm.workbench.problemList" name="Problems">
      <markerFieldReference id="org.panetherm.workbench.problemMessage"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.pathField" visible="false"/>
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.panetherm.workbench.preferences" class="org.panetherm.workbench.SettingsPage" name="Panetherm"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.panetherm.workbench.wizards" name="Panetherm"/>
    <wizard id="org.panetherm.workbench.newProject" class="org.panetherm.workbench.NewProjectWizard"
        name="Glazing Project" category="org.panetherm.workbench.wizards" icon="platform:/plugin/org.eclipse.ui.ide/icons/full/etool16/newprj_wiz.png" project="true">
      <description>Start a glazing project</description>
    </wizard>
    <wizard id="org.panetherm.workbench.newFile" class="org.panetherm.workbench.NewFileWizard"
        name="Glazing File" category="org.panetherm.workbench.wizards" icon="platform:/plugin/org.eclipse.ui.ide/icons/full/etool16/newfile_wiz.png">
      <description>Start a .glaz file from a window</description>
    </wizard>
    <wizard id="org.panetherm.workbench.examples" class="org.panetherm.workbench.ExamplesWizard"
        name="Examples" category="org.panetherm.workbench.wizards" icon="icons/panetherm16.png" project="true">
      <description>Open the examples</description>
    </wizard>
  </extension>
  <!-- An activity that is never enabled hides what the platform offers to programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.panetherm.workbench.hidden" name="Programming tools">
      <!-- Installed into another Eclipse, Panetherm hides nothing. -->
      <enabledWhen><not><systemTest property="eclipse.product" value="org.panetherm.workbench.product"/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.workbench\.texteditor/.*\.(toggle(BlockSelectionMode|ShowWhitespaceCharacters|WordWrap|ShowSelectedElementOnly)|toMultiSelection)"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.team\.ui/.*"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.compare/.*PreferencePage"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.compare/(compareWith|replaceWith|addFromHistory|org\.eclipse\.compare\.(Compare|Replace|AddFrom)).*"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.search/.*(PreferencePage|Open.*)"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ltk\.ui\.refactoring/.*property\.page"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.ide\.application/.*"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.ide/.*\.(importer\..*|wizards\.(import|export)\.Preferences)"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.ide/.*\.preferencePages\.(Globalization|Perspectives|FileEditors|LargeFileAssociations|Decorators|Workspace|BuildOrder|FileStates|LinkedResources|ContentTypes)"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.ide/.*\.propertypages\.project\..*"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.ide/.*\.(ProblemView|BookmarkView|TaskList|AllMarkersView|wizards\.new\.project|openLocalFile|appearance)"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.editors/.*\.(Spelling|QuickDiff|UntitledTextFileWizard)"/>
    <activityPatternBinding activityId="org.panetherm.workbench.hidden"
        pattern="org\.eclipse\.ui\.genericeditor/.*\.(togglehighlight|GenericTextEditor)"/>
  </extension>
</plugin>
