<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.spanlife.ui.internal.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Spanlife" application="org.spanlife.cli.application">
      <property name="windowImages" value="icons/bridge.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.spanlife.ui.perspective" name="Spanlife" class="org.spanlife.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.spanlife.ui.model" name="Model" icon="icons/bridge.svg" class="org.spanlife.ui.internal.editor.ModelEditor"/>
    <editor id="org.spanlife.ui.welcome" name="Welcome" icon="icons/bridge.svg" class="org.spanlife.ui.internal.start.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.spanlife.ui.problems" name="Problems" class="org.spanlife.ui.internal.views.ProblemsView"/>
    <view id="org.spanlife.ui.plugins" name="Plug-ins" class="org.spanlife.ui.internal.views.PluginsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.spanlife.ui.new" name="New Bridge"/>
    <command id="org.spanlife.ui.open" name="Open"/>
    <command id="org.spanlife.ui.run" name="Run Study"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.spanlife.ui.keys" name="Spanlife" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.spanlife.ui.new" sequence="M1+N" schemeId="org.spanlife.ui.keys"/>
    <key commandId="org.spanlife.ui.open" sequence="M1+O" schemeId="org.spanlife.ui.keys"/>
    <key commandId="org.spanlife.ui.run" sequence="F9" schemeId="org.spanlife.ui.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.spanlife.ui.keys"/>
    <key commandId="org.eclipse.ui.file.saveAs" sequence="M1+M2+S" schemeId="org.spanlife.ui.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.spanlife.ui.keys"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/></stylesheet>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
