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
    <editorContentTypeBinding contentTypeId="org.railbench.ui.rail" editorId="org.eclipse.ui.DefaultTextEditor"/>
  </extension>
</plugin>
