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
        file-extensions="rail" default-charset="UTF-8"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.railbench.ui.textEditor" name="Railbench Text Editor" default="true"
        class="org.eclipse.ui.editors.text.TextEditor" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/file_obj.svg">
      <contentTypeBinding contentTypeId="org.railbench.ui.rail"/>
    </editor>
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
