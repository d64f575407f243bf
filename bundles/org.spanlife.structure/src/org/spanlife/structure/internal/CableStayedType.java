package org.spanlife.structure.internal;

import org.spanlife.core.contribution.Contribution;
import org.spanlife.core.validation.Problems;
import org.spanlife.structure.model.CableStayedBridge;
import org.spanlife.structure.model.StructurePackage;

/** The checks of a cable-stayed structure. */
public final class CableStayedType implements Contribution<CableStayedBridge> {
    @Override
    public Class<CableStayedBridge> settingsType() {
        return CableStayedBridge.class;
    }

    @Override
    public void validate(CableStayedBridge bridge, Problems problems) {
        problems.require(
                bridge.getAnchorZone() < bridge.getPylonHeight(),
                bridge,
                StructurePackage.Literals.CABLE_STAYED_BRIDGE__ANCHOR_ZONE,
                "reaches down to the deck; make it less than the pylon's height");
        problems.require(
                bridge.getAuxiliaryPiers().stream().allMatch(distance -> distance < bridge.getSideSpan()),
                bridge,
                StructurePackage.Literals.CABLE_STAYED_BRIDGE__AUXILIARY_PIERS,
                "are not all in the side span; measure them from the end of the deck");
        problems.require(
                bridge.getCableAreas().isEmpty() || bridge.getCableAreas().size() == 4 * bridge.getCablesPerFan(),
                bridge,
                StructurePackage.Literals.CABLE_STAYED_BRIDGE__CABLE_AREAS,
                "are not one for each pair; give " + 4 * bridge.getCablesPerFan() + " or none");
    }
}
