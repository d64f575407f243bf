package org.spanlife.network.internal.inventory;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.spanlife.core.BadInputException;
import org.spanlife.core.importing.Importer;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Execution;
import org.spanlife.io.TableReader;
import org.spanlife.network.model.Asset;
import org.spanlife.network.model.InventoryImport;
import org.spanlife.network.model.NetworkFactory;
import org.spanlife.network.model.NetworkPackage;

/** Reads any table of bridges through a mapping of its columns. */
public final class InventoryImporter implements Importer<InventoryImport> {
    private static final Set<String> REQUIRED = Set.of("key", "length", "condition");

    @Override
    public Class<InventoryImport> settingsType() {
        return InventoryImport.class;
    }

    @Override
    public Result.Builder read(List<Path> files, InventoryImport settings, Model model, Execution execution) {
        if (settings.getBestRating() == settings.getWorstRating()) {
            throw new BadInputException(
                    "bestRating and worstRating are the same; give the two ends of the table's scale");
        }
        Register register = new Register();
        Set<List<Object>> seen = new HashSet<>();
        for (Path file : files) {
            try (TableReader table = new TableReader(file, settings)) {
                Map<EAttribute, Integer> columns = columns(table, settings);
                while (table.next(reason -> register.reject(file, table.line(), "", reason))) {
                    execution.checkCancelled();
                    String key = table.text(columns.get(NetworkPackage.Literals.ASSET__KEY));
                    try {
                        Asset asset = asset(table, columns, settings);
                        if (seen.add(List.of(key, asset.getInspected()))) {
                            register.add(key, asset);
                        } else {
                            register.skip(file, table.line(), key, "it repeats a bridge and its year of inspection");
                        }
                    } catch (BadInputException e) {
                        register.reject(
                                file, table.line(), key, e.getMessage().replace(file + ":" + table.line() + ", ", ""));
                    }
                }
                table.warning().ifPresent(execution::warn);
            }
        }
        return register.finish(files, model);
    }

    private static Map<EAttribute, Integer> columns(TableReader table, InventoryImport settings) {
        Map<EAttribute, Integer> columns = new LinkedHashMap<>();
        for (EAttribute field : NetworkPackage.Literals.ASSET.getEAttributes()) {
            String name = field.getName();
            EStructuralFeature option = settings.eClass().getEStructuralFeature(name);
            String pattern = name + "(m|km)?";
            if (option != null && settings.eGet(option) instanceof String given && !given.isBlank()) {
                columns.put(field, table.column(given));
            } else if (REQUIRED.contains(name)) {
                columns.put(field, table.require(name.equals("key") ? "key|(bridge)?id" : pattern, name));
            } else if (option != null) {
                table.find(pattern).ifPresent(column -> columns.put(field, column));
            }
        }
        columns.forEach((field, column) -> Fields.detail(field, "unit")
                .filter(unit -> unit.endsWith("m") && !Set.of("", unit).contains(table.unit(column)))
                .ifPresent(unit -> {
                    throw new BadInputException(
                            "the column '" + table.heading(column) + "' must be in " + unit + "; convert it");
                }));
        return columns;
    }

    private static Asset asset(TableReader table, Map<EAttribute, Integer> columns, InventoryImport settings) {
        Asset asset = NetworkFactory.eINSTANCE.createAsset();
        columns.forEach((field, column) -> {
            Object value = value(table, column, field, settings);
            if (value != null) {
                Fields.breach(field, value).ifPresent(breach -> {
                    throw table.fault(column, breach);
                });
                asset.eSet(field, value);
            } else if (field == NetworkPackage.Literals.ASSET__KEY || field == NetworkPackage.Literals.ASSET__LENGTH) {
                throw table.fault(column, "a value is missing");
            }
        });
        Stream.of(NetworkPackage.Literals.ASSET__BUILD, NetworkPackage.Literals.ASSET__SCOUR)
                .filter(field ->
                        !columns.containsKey(field) || value(table, columns.get(field), field, settings) == null)
                .forEach(field -> Register.markDefault(asset, field));
        return asset;
    }

    /** Null if the cell is empty, or names no kind that is known. */
    private static Object value(TableReader table, int column, EAttribute field, InventoryImport settings) {
        String text = table.text(column);
        if (field.getEAttributeType() instanceof EEnum kinds) {
            EEnumLiteral kind = kinds.getEEnumLiteral(text.toLowerCase(Locale.ROOT));
            return kind == null ? null : kind.getInstance();
        }
        if (field.getEAttributeType().getInstanceClass() == String.class) {
            return text.isEmpty() ? null : text;
        }
        double number = table.numberOrAbsent(column);
        if (Double.isNaN(number)) {
            return null;
        }
        if (field == NetworkPackage.Literals.ASSET__RENEWED) {
            return (int) number;
        }
        return field == NetworkPackage.Literals.ASSET__CONDITION
                ? 9 * (number - settings.getWorstRating()) / (settings.getBestRating() - settings.getWorstRating())
                        + 0.0
                : number;
    }
}
