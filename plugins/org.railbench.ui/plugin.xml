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
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.railbench.ui.perspective" name="Railbench" class="org.railbench.ui.RailbenchPerspective"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.railbench.ui.rail" name="Railbench file" base-type="org.eclipse.core.runtime.text"
        file-extensions="rail" default-charset="UTF-8" describer="org.railbench.ui.document.EncodingDescriber"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.railbench.ui.textEditor" name="Railbench Text Editor" default="true"
        class="org.railbench.ui.editor.RailEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"
        icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/file_obj.svg">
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
