<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.panetherm.views" name="Panetherm"/>
    <view id="org.panetherm.views.section" name="Section" category="org.panetherm.views"
        class="org.panetherm.views.SectionView" icon="icons/section.png">
      <description>The section to scale</description>
    </view>
    <view id="org.panetherm.views.cases" name="Cases" category="org.panetherm.views"
        class="org.panetherm.views.CasesView" icon="icons/cases.png">
      <description>A table of all cases</description>
    </view>
    <view id="org.panetherm.views.map" name="Map" category="org.panetherm.views"
        class="org.panetherm.views.MapView" icon="icons/map.png">
      <description>Colour maps of temperature and stress</description>
    </view>
    <view id="org.panetherm.views.day" name="Day" category="org.panetherm.views"
        class="org.panetherm.views.DayView" icon="icons/day.png">
      <description>Temperatures and stress over the day</description>
    </view>
    <view id="org.panetherm.views.year" name="Year" category="org.panetherm.views"
        class="org.panetherm.views.YearView" icon="icons/year.png">
      <description>Stress over a weather file, by day and hour</description>
    </view>
    <view id="org.panetherm.views.compass" name="Compass" category="org.panetherm.views"
        class="org.panetherm.views.CompassView" icon="icons/compass.png">
      <description>Utilisation by facing</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.panetherm.views.answer" class="org.panetherm.views.actions.AnswerEditor" name="Answer" icon="icons/cases.png"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.panetherm.views.isFileSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.name" value="*.glaz"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.panetherm.views.hasFile">
      <or>
        <reference definitionId="org.panetherm.views.isFileSelected"/>
        <reference definitionId="org.panetherm.ui.isEditing"/>
        <with variable="activeEditorId"><equals value="org.panetherm.views.answer"/></with>
        <with variable="activeEditorInput">
          <instanceof value="org.eclipse.ui.IFileEditorInput"/>
          <adapt type="org.eclipse.core.resources.IFile"><test property="org.eclipse.core.resources.name" value="*.glaz"/></adapt>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.panetherm.views.results" name="Panetherm Results"/>
    <command id="org.panetherm.views.report" name="Report" categoryId="org.panetherm.views.results"
        description="Write a report to sign, as PDF or HTML"/>
    <command id="org.panetherm.views.export" name="Export Results" categoryId="org.panetherm.views.results"
        description="Write the results as a workbook or in another format"/>
    <command id="org.panetherm.views.advise" name="Advise" categoryId="org.panetherm.views.results"
        description="Find the least changes that make each failing pane pass"/>
    <command id="org.panetherm.views.study" name="Run Study" categoryId="org.panetherm.views.results"
        description="Calculate the variants of a study"/>
    <command id="org.panetherm.views.compare" name="Compare With" categoryId="org.panetherm.views.results"
        description="Compare with a git revision or another file"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.panetherm.views.report" icon="icons/report.png"/>
    <image commandId="org.panetherm.views.export" icon="icons/export.png"/>
    <image commandId="org.panetherm.views.advise" icon="icons/advise.png"/>
    <image commandId="org.panetherm.views.study" icon="icons/study.png"/>
    <image commandId="org.panetherm.views.compare" icon="icons/compare.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.panetherm.views.report" class="org.panetherm.views.actions.ReportAction">
      <enabledWhen><reference definitionId="org.panetherm.views.hasFile"/></enabledWhen>
    </handler>
    <handler commandId="org.panetherm.views.export" class="org.panetherm.views.actions.ExportAction">
      <enabledWhen><reference definitionId="org.panetherm.views.hasFile"/></enabledWhen>
    </handler>
    <handler commandId="org.panetherm.views.advise" class="org.panetherm.views.actions.AdviseAction">
      <enabledWhen><reference definitionId="org.panetherm.views.hasFile"/></enabledWhen>
    </handler>
    <handler commandId="org.panetherm.views.study" class="org.panetherm.views.actions.StudyAction">
      <enabledWhen><reference definitionId="org.panetherm.views.hasFile"/></enabledWhen>
    </handler>
    <handler commandId="org.panetherm.views.compare" class="org.panetherm.views.actions.CompareAction">
      <enabledWhen><reference definitionId="org.panetherm.views.hasFile"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.panetherm.views.results" label="Results" mnemonic="R">
        <command commandId="org.panetherm.views.report" label="Report..." mnemonic="R"/>
        <command commandId="org.panetherm.views.export" label="Export Results..." mnemonic="E"/>
        <separator name="answers" visible="true"/>
        <command commandId="org.panetherm.views.advise" label="Advise" mnemonic="A"/>
        <command commandId="org.panetherm.views.study" label="Run Study" mnemonic="S"/>
        <command commandId="org.panetherm.views.compare" label="Compare With..." mnemonic="C"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.panetherm.views.tools" label="Results">
        <command commandId="org.panetherm.views.report" tooltip="Report"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <menu id="org.panetherm.views.editorResults" label="Results">
        <visibleWhen><reference definitionId="org.panetherm.ui.isEditing"/></visibleWhen>
        <command commandId="org.panetherm.views.report" label="Report..." mnemonic="R"/>
        <command commandId="org.panetherm.views.export" label="Export Results..." mnemonic="E"/>
        <separator name="answers" visible="true"/>
        <command commandId="org.panetherm.views.advise" label="Advise" mnemonic="A"/>
        <command commandId="org.panetherm.views.study" label="Run Study" mnemonic="S"/>
        <command commandId="org.panetherm.views.compare" label="Compare With..." mnemonic="C"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <menu id="org.panetherm.views.explorerResults" label="Results">
        <visibleWhen><reference definitionId="org.panetherm.views.isFileSelected"/></visibleWhen>
        <command commandId="org.panetherm.views.report" label="Report..." mnemonic="R"/>
        <command commandId="org.panetherm.views.export" label="Export Results..." mnemonic="E"/>
        <separator name="answers" visible="true"/>
        <command commandId="org.panetherm.views.advise" label="Advise" mnemonic="A"/>
        <command commandId="org.panetherm.views.study" label="Run Study" mnemonic="S"/>
        <command commandId="org.panetherm.views.compare" label="Compare With..." mnemonic="C"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
