<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.railbench.ui.diagram.editor" name="Railbench Layout Editor" icon="icons/plan.svg"
        class="org.railbench.ui.diagram.DiagramEditor">
      <contentTypeBinding contentTypeId="org.railbench.ui.rail"/>
    </editor>
  </extension>
</plugin>
