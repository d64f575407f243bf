<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:spanlife:structure" class="org.spanlife.structure.model.StructurePackage"/>
  </extension>
  <extension point="org.spanlife.core.limitStateModels">
    <contribution id="t-girder" name="Prestressed T-girder"
        class="org.spanlife.structure.internal.TGirderModel"
        settings="urn:spanlife:structure#TGirder"/>
  </extension>
</plugin>
