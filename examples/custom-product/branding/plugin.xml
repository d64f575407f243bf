<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="CableCare" application="org.spanlife.cli.application">
      <property name="windowImages" value="cable.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="preferenceCustomization" value="platform:/plugin/org.spanlife.ui/plugin_customization.ini"/>
    </product>
  </extension>
</plugin>
