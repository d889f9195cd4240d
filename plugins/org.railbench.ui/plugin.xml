<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.railbench.ui.RailbenchApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Railbench" application="org.railbench.ui.application">
      <property name="appName" value="Railbench"/>
      <property name="windowImages" value="icons/railbench.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.railbench.ui.perspective" name="Engineering" icon="icons/diagram.svg"
        class="org.railbench.ui.RailbenchPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.railbench.ui.projects" name="Projects" icon="icons/project.svg"
        class="org.railbench.ui.projects.ProjectsView"/>
    <view id="org.railbench.ui.routes" name="Interlocking Table" icon="icons/table.svg"
        class="org.railbench.ui.tables.RoutesView"/>
    <view id="org.railbench.ui.conflicts" name="Conflicts" icon="icons/conflicts.svg"
        class="org.railbench.ui.tables.ConflictsView"/>
    <view id="org.railbench.ui.wiring" name="Wiring" icon="icons/wiring.svg"
        class="org.railbench.ui.tables.WiringView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.railbench.ui.newProject" name="New Project..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.newStation" name="New Station..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.newExample" name="New Project from Example..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.openFolder" name="Open Folder..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.openBoth" name="Show Text and Diagram" defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.generate" name="Generate and Sign..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.verify" name="Verify Library..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.importLayout" name="Import Layout..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.importTable" name="Import Table..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.export" name="Export..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.compare" name="Compare..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.prove" name="Prove..." defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.manual" name="Manual" defaultHandler="org.railbench.ui.Commands"/>
    <command id="org.railbench.ui.about" name="About Railbench" defaultHandler="org.railbench.ui.Commands"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.railbench.ui.newProject" icon="icons/new-project.svg"/>
    <image commandId="org.railbench.ui.newStation" icon="icons/new-station.svg"/>
    <image commandId="org.railbench.ui.newExample" icon="icons/example.svg"/>
    <image commandId="org.railbench.ui.openFolder" icon="icons/project.svg"/>
    <image commandId="org.railbench.ui.openBoth" icon="icons/both.svg"/>
    <image commandId="org.railbench.ui.generate" icon="icons/generate.svg"/>
    <image commandId="org.railbench.ui.importLayout" icon="icons/import.svg"/>
    <image commandId="org.railbench.ui.importTable" icon="icons/table.svg"/>
    <image commandId="org.railbench.ui.export" icon="icons/export.svg"/>
    <image commandId="org.railbench.ui.compare" icon="icons/compare.svg"/>
    <image commandId="org.railbench.ui.prove" icon="icons/prove.svg"/>
    <image commandId="org.railbench.ui.verify" icon="icons/verify.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.railbench.ui.keys" name="Railbench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.railbench.ui.newStation" schemeId="org.railbench.ui.keys" sequence="M1+N"/>
    <key commandId="org.railbench.ui.openFolder" schemeId="org.railbench.ui.keys" sequence="M1+M2+O"/>
    <key commandId="org.railbench.ui.openBoth" schemeId="org.railbench.ui.keys" sequence="M1+M2+D"/>
    <key commandId="org.railbench.ui.generate" schemeId="org.railbench.ui.keys" sequence="M1+B"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:navigate?after=open.ext">
      <command commandId="org.railbench.ui.textEditor.goToDefinition"/>
      <command commandId="org.railbench.ui.textEditor.findReferences"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.railbench.ui.station?after=edit">
      <command commandId="org.railbench.ui.textEditor.rename"/>
      <command commandId="org.railbench.ui.textEditor.format"/>
      <command commandId="org.railbench.ui.textEditor.toggleComment"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.railbench.ui.problemBadges" label="Errors and warnings" lightweight="true" state="true"
        class="org.railbench.ui.projects.ProblemBadges">
      <enablement>
        <objectClass name="org.eclipse.core.resources.IResource"/>
      </enablement>
    </decorator>
  </extension>

  <!-- An activity that is never enabled hides what the platform offers for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.railbench.ui.unused" name="Unused parts of the platform"/>
    <activityPatternBinding activityId="org.railbench.ui.unused" pattern="org\.eclipse\.(team|compare|ltk)\b.*"/>
    <activityPatternBinding activityId="org.railbench.ui.unused"
        pattern="org\.eclipse\.ui\.ide/.*preferencePages\.(Globalization|Perspectives|FileEditors|LargeFileAssociations|Decorators|Workspace|BuildOrder|FileStates|LinkedResources|ContentTypes)"/>
    <activityPatternBinding activityId="org.railbench.ui.unused"
        pattern="org\.eclipse\.ui\.editors/.*(Spelling|QuickDiff|LinkedMode|HyperlinkDetectors).*"/>
    <activityPatternBinding activityId="org.railbench.ui.unused"
        pattern=".*/org\.eclipse\.ui\.(appearance|edit\.text\.toggleBlockSelectionMode|edit\.text\.toMultiSelection)"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.railbench.ui.rail" name="Railbench file" base-type="org.eclipse.core.runtime.text"
        file-extensions="rail" default-charset="UTF-8" describer="org.railbench.ui.document.EncodingDescriber"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.railbench.ui.textEditor" name="Railbench Text Editor" default="true"
        class="org.railbench.ui.editor.RailEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"
        icon="icons/station.svg">
      <contentTypeBinding contentTypeId="org.railbench.ui.rail"/>
    </editor>
  </extension>

  <!-- The text editor -->

  <extension point="org.eclipse.ui.contexts">
    <context id="org.railbench.ui.textEditor.context" name="Editing Railbench text" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.railbench.ui.textEditor.goToDefinition" name="Go to Definition" categoryId="org.eclipse.ui.category.textEditor"
        defaultHandler="org.railbench.ui.editor.GoToDefinition"/>
    <command id="org.railbench.ui.textEditor.findReferences" name="Find References" categoryId="org.eclipse.ui.category.textEditor"
        defaultHandler="org.railbench.ui.editor.FindReferences"/>
    <command id="org.railbench.ui.textEditor.rename" name="Rename..." categoryId="org.eclipse.ui.category.textEditor"
        defaultHandler="org.railbench.ui.editor.Rename"/>
    <command id="org.railbench.ui.textEditor.format" name="Format" categoryId="org.eclipse.ui.category.textEditor"
        defaultHandler="org.railbench.ui.editor.Format"/>
    <command id="org.railbench.ui.textEditor.toggleComment" name="Toggle Comment" categoryId="org.eclipse.ui.category.textEditor"
        defaultHandler="org.railbench.ui.editor.ToggleComment"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.railbench.ui.textEditor.goToDefinition" contextId="org.railbench.ui.textEditor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.railbench.ui.textEditor.findReferences" contextId="org.railbench.ui.textEditor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F2" commandId="org.railbench.ui.textEditor.rename" contextId="org.railbench.ui.textEditor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.railbench.ui.textEditor.format" contextId="org.railbench.ui.textEditor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.railbench.ui.textEditor.toggleComment" contextId="org.railbench.ui.textEditor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.railbench.ui.problem" class="org.railbench.ui.editor.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.railbench.ui.occurrence"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.railbench.ui.occurrence" label="Uses of a name" presentationLayer="4"
        colorPreferenceKey="occurrenceColour" colorPreferenceValue="214,222,235"
        highlightPreferenceKey="occurrenceHighlight" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="occurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="occurrenceRuler" verticalRulerPreferenceValue="false"
        textPreferenceKey="occurrenceText" textPreferenceValue="false"/>
  </extension>

  <extension id="nature" name="Railbench project" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.railbench.ui.builder.RailNature"/>
    </runtime>
    <builder id="org.railbench.ui.builder"/>
  </extension>

  <extension id="builder" name="Railbench checks" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.railbench.ui.builder.RailBuilder"/>
    </builder>
  </extension>

  <extension id="problem" name="Railbench problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
</plugin>
