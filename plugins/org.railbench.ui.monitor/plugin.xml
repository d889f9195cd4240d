<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.railbench.ui.monitor.perspective" name="Commissioning" icon="icons/panel.svg"
        class="org.railbench.ui.monitor.CommissioningPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.railbench.ui.monitor.panel" name="Panel" icon="icons/panel.svg"
        class="org.railbench.ui.monitor.panel.PanelView"/>
    <view id="org.railbench.ui.monitor.queue" name="Routes" icon="icons/queue.svg"
        class="org.railbench.ui.monitor.panel.QueueView"/>
    <view id="org.railbench.ui.monitor.events" name="Events" icon="icons/events.svg"
        class="org.railbench.ui.monitor.panel.EventsView"/>
    <view id="org.railbench.ui.monitor.scenario" name="Scenario" icon="icons/scenario.svg"
        class="org.railbench.ui.monitor.scenario.ScenarioView"/>
    <view id="org.railbench.ui.monitor.modules" name="Modules" icon="icons/modules.svg"
        class="org.railbench.ui.monitor.modules.ModulesView"/>
    <view id="org.railbench.ui.monitor.trace" name="Bus Trace" icon="icons/trace.svg"
        class="org.railbench.ui.monitor.trace.TraceView"/>
    <view id="org.railbench.ui.monitor.wiring" name="Wiring Test" icon="icons/wiring-test.svg"
        class="org.railbench.ui.monitor.wiring.WiringTestView"/>
    <view id="org.railbench.ui.monitor.consist" name="Consist" icon="icons/consist.svg"
        class="org.railbench.ui.monitor.consist.ConsistView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.railbench.ui.perspective">
      <view id="org.railbench.ui.monitor.consist" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
      <view id="org.railbench.ui.monitor.trace" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.railbench.ui.monitor.engineering" name="Engineering Perspective"
        defaultHandler="org.railbench.ui.monitor.LiveCommands"/>
    <command id="org.railbench.ui.monitor.commissioning" name="Commissioning Perspective"
        defaultHandler="org.railbench.ui.monitor.LiveCommands"/>
    <command id="org.railbench.ui.monitor.simulate" name="Simulate" defaultHandler="org.railbench.ui.monitor.LiveCommands"/>
    <command id="org.railbench.ui.monitor.connect" name="Connect..." defaultHandler="org.railbench.ui.monitor.LiveCommands"/>
    <command id="org.railbench.ui.monitor.disconnect" name="Disconnect" defaultHandler="org.railbench.ui.monitor.LiveCommands"/>
    <command id="org.railbench.ui.monitor.traceRadio" name="Trace Radio Traffic..."
        defaultHandler="org.railbench.ui.monitor.radio.TraceRadio"/>
    <command id="org.railbench.ui.monitor.stopRadio" name="Stop Radio Traffic"
        defaultHandler="org.railbench.ui.monitor.radio.StopRadio"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.railbench.ui.monitor.engineering" icon="platform:/plugin/org.railbench.ui/icons/diagram.svg"/>
    <image commandId="org.railbench.ui.monitor.commissioning" icon="icons/panel.svg"/>
    <image commandId="org.railbench.ui.monitor.simulate" icon="icons/simulate.svg"/>
    <image commandId="org.railbench.ui.monitor.connect" icon="icons/connect.svg"/>
    <image commandId="org.railbench.ui.monitor.disconnect" icon="icons/disconnect.svg"/>
    <image commandId="org.railbench.ui.monitor.traceRadio" icon="icons/radio.svg"/>
    <image commandId="org.railbench.ui.monitor.stopRadio" icon="icons/disconnect.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.railbench.ui.monitor.engineering" schemeId="org.railbench.ui.keys" sequence="F8"/>
    <key commandId="org.railbench.ui.monitor.commissioning" schemeId="org.railbench.ui.keys" sequence="F9"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.railbench.ui.monitor.menu" label="Commissioning" mnemonic="C">
        <command commandId="org.railbench.ui.monitor.simulate"/>
        <command commandId="org.railbench.ui.monitor.connect"/>
        <command commandId="org.railbench.ui.monitor.disconnect"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.railbench.ui.monitor.traceRadio"/>
        <command commandId="org.railbench.ui.monitor.stopRadio"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Routes" icon="icons/queue.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.railbench.ui.monitor.queue"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Events" icon="icons/events.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.railbench.ui.monitor.events"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Scenario" icon="icons/scenario.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.railbench.ui.monitor.scenario"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Modules" icon="icons/modules.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.railbench.ui.monitor.modules"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Bus Trace" icon="icons/trace.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.railbench.ui.monitor.trace"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Wiring Test" icon="icons/wiring-test.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.railbench.ui.monitor.wiring"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Consist" icon="icons/consist.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.railbench.ui.monitor.consist"/>
        </command>
        <separator name="perspectives" visible="true"/>
        <command commandId="org.railbench.ui.monitor.engineering"/>
        <command commandId="org.railbench.ui.monitor.commissioning"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.railbench.ui.monitor.tools">
        <command commandId="org.railbench.ui.monitor.engineering" label="Engineering" mode="FORCE_TEXT"
            tooltip="Edit and check stations"/>
        <command commandId="org.railbench.ui.monitor.commissioning" label="Commissioning" mode="FORCE_TEXT"
            tooltip="Watch, test and run a station"/>
        <separator name="connection" visible="true"/>
        <command commandId="org.railbench.ui.monitor.simulate" mode="FORCE_TEXT"
            tooltip="Run the station on simulated modules, with a few trains"/>
        <control id="org.railbench.ui.monitor.mode" class="org.railbench.ui.monitor.ModeIndicator"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
