<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.railbench.feature" label="Railbench" version="0.1.0" provider-name="Railbench">
  <description>Configures railway stations and their equipment.</description>
  <license>Eclipse Public License 2.0</license>

  <plugin id="org.railbench.interlocking" version="0.0.0"/>
  <plugin id="org.railbench.signing" version="0.0.0"/>
  <plugin id="org.railbench.fieldbus" version="0.0.0"/>
  <plugin id="org.railbench.simulator" version="0.0.0"/>
  <plugin id="org.railbench.plan" version="0.0.0"/>
  <plugin id="org.railbench.model" version="0.0.0"/>
  <plugin id="org.railbench.station" version="0.0.0"/>
  <plugin id="org.railbench.firmware" version="0.0.0"/>
  <plugin id="org.railbench.radio" version="0.0.0"/>
  <plugin id="org.railbench.cegnet" version="0.0.0"/>
  <plugin id="org.railbench.proof" version="0.0.0"/>
  <plugin id="org.railbench.dsl" version="0.0.0"/>
  <plugin id="org.railbench.exchange" version="0.0.0"/>
  <plugin id="org.railbench.commissioning" version="0.0.0"/>
  <plugin id="org.railbench.ui" version="0.0.0"/>
  <plugin id="org.railbench.ui.diagram" version="0.0.0"/>
  <plugin id="org.railbench.ui.diagram.compatibility" version="0.0.0"/>
  <plugin id="org.railbench.ui.monitor" version="0.0.0"/>

  <!-- Parts of the platform that no manifest asks for, but that the workbench needs at run time. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
</feature>
