<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:spanlife:network" class="org.spanlife.network.model.NetworkPackage"/>
  </extension>
  <extension point="org.spanlife.core.studyTypes">
    <contribution id="network" name="Network programme"
        class="org.spanlife.network.internal.study.NetworkStudyType"
        settings="urn:spanlife:network#NetworkStudy"/>
  </extension>
  <extension point="org.spanlife.core.dataTypes">
    <contribution id="inventory" name="Bridge inventory"
        class="org.spanlife.network.internal.inventory.InventoryType"
        settings="urn:spanlife:network#Inventory"/>
  </extension>
  <extension point="org.spanlife.core.importers">
    <contribution id="nbi" name="US National Bridge Inventory"
        class="org.spanlife.network.internal.inventory.NbiImporter"
        settings="urn:spanlife:network#NbiImport"/>
    <contribution id="inventory" name="Inventory table"
        class="org.spanlife.network.internal.inventory.InventoryImporter"
        settings="urn:spanlife:network#InventoryImport"/>
  </extension>
</plugin>
