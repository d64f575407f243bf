package org.spanlife.network.internal.inventory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.spanlife.core.meta.Elements;
import org.spanlife.core.model.base.Named;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.storage.ModelFiles;
import org.spanlife.network.model.Inventory;
import org.spanlife.network.model.NetworkStudy;

/** Gives an imported inventory a study with assumed treatments, prices and budget, so that it runs at once. */
final class StarterStudy {
    /** The yearly budget, as a share of what it would cost to replace every bridge. */
    private static final double BUDGET_SHARE = 0.01;

    private StarterStudy() {}

    /** Returns a sentence for the user on what was assumed. */
    static String add(Inventory inventory, int firstYear, Model model) {
        Model starter;
        try (InputStream content = StarterStudy.class.getResourceAsStream("starter.bridge")) {
            starter = ModelFiles.read(content, "starter.bridge");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (model.getCurrency() == null) {
            model.setCurrency(starter.getCurrency());
        }
        NetworkStudy study = (NetworkStudy) starter.getStudies().getFirst();
        study.setInventory(inventory);
        study.setFirstYear(firstYear);
        double area = inventory.getAssets().stream()
                .mapToDouble(asset -> asset.getLength() * asset.getWidth())
                .sum();
        study.getBudgets()
                .add(BigDecimal.valueOf(BUDGET_SHARE
                                * area
                                / study.getDeckArea()
                                * study.getReplacement().getCost())
                        .round(new MathContext(2))
                        .doubleValue());
        move(starter.getMaterials(), model.getMaterials());
        move(starter.getInterventions(), model.getInterventions());
        if (model.getCalculators().isEmpty()) {
            move(starter.getCalculators(), model.getCalculators());
        }
        move(starter.getStudies(), model.getStudies());
        return "The study '" + study.getName()
                + "' has assumed treatments, prices at a level of US dollars, probabilities of failure and a budget. Put your own in their place.";
    }

    private static <T extends Named> void move(List<T> from, List<T> to) {
        for (T element : List.copyOf(from)) {
            element.setId(null);
            element.eAllContents().forEachRemaining(child -> {
                if (child instanceof Named named) {
                    named.setId(null);
                }
            });
            Elements.addNamed(to, element);
        }
    }
}
