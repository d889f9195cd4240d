<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.railbench.ui.monitor.modules" name="Modules" class="org.railbench.ui.monitor.modules.ModulesView"/>
    <view id="org.railbench.ui.monitor.trace" name="Bus Trace" class="org.railbench.ui.monitor.trace.TraceView"/>
    <view id="org.railbench.ui.monitor.wiring" name="Wiring Test" class="org.railbench.ui.monitor.wiring.WiringTestView"/>
    <view id="org.railbench.ui.monitor.consist" name="Consist" class="org.railbench.ui.monitor.consist.ConsistView"/>
  </extension>
</plugin>
