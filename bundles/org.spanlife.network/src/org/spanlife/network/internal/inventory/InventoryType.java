package org.spanlife.network.internal.inventory;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.spanlife.core.contribution.Contribution;
import org.spanlife.core.validation.Problems;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.Build;
import org.spanlife.network.model.Inventory;
import org.spanlife.network.model.NetworkPackage;

/** Checks that an inventory is whole. */
public final class InventoryType implements Contribution<Inventory> {
    @Override
    public Class<Inventory> settingsType() {
        return Inventory.class;
    }

    @Override
    public void validate(Inventory inventory, Problems problems) {
        Set<Build> rated = EnumSet.noneOf(Build.class);
        inventory
                .getDeclines()
                .forEach(each -> problems.require(
                        rated.add(each.getBuild()),
                        each,
                        NetworkPackage.Literals.DECLINE__BUILD,
                        "has a rate already; remove one"));
        Set<String> keys = new HashSet<>();
        for (Asset asset : inventory.getAssets()) {
            problems.require(
                    keys.add(asset.getKey()),
                    asset,
                    NetworkPackage.Literals.ASSET__KEY,
                    "is used twice; give each bridge its own");
            problems.require(
                    !rated.add(asset.getBuild()),
                    asset,
                    NetworkPackage.Literals.ASSET__BUILD,
                    "has no rate of decline; add one to the inventory");
            problems.require(
                    asset.getEarlierYears().size()
                            == asset.getEarlierConditions().size(),
                    asset,
                    NetworkPackage.Literals.ASSET__EARLIER_CONDITIONS,
                    "must have one rating for each earlier year");
        }
    }
}
