package org.spanlife.core.storage;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.spanlife.core.BadInputException;
import org.spanlife.core.internal.xml.XmlReader;
import org.spanlife.core.meta.Fields;
import org.spanlife.core.model.bridge.BridgeFactory;
import org.spanlife.core.model.bridge.Model;

/** Reads and writes {@code .bridge} files. Neither validates: an invalid model can be opened and saved. */
public final class ModelFiles {
    /** The format version written, and the newest read. */
    public static final int FORMAT_VERSION = 1;

    static final String VERSION_ATTRIBUTE = "formatVersion";
    private static final int MAX_MEGABYTES = 512;

    private ModelFiles() {}

    /** @throws BadInputException if the file cannot be read whole */
    public static Model load(Path file) {
        try (InputStream content = new BufferedInputStream(Files.newInputStream(file))) {
            if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
                throw new BadInputException(file + ": a model file may have at most " + MAX_MEGABYTES + " MB");
            }
            Model model = read(content, file.toString());
            locate(model, file);
            return model;
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    /** Reads a model that has no file. Messages call it {@code source}. */
    public static Model read(InputStream content, String source) throws IOException {
        return new ModelReader(source).read(XmlReader.read(content, source));
    }

    /**
     * Saves a model, keeping the previous version with {@code .bak} added to its name. Elements get ids if they lack them.
     *
     * @throws BadInputException if that fails, in which case the old file is as it was
     */
    public static void save(Model model, Path file) {
        Path before = folderOf(model)
                .resolve(
                        model.eResource() == null
                                ? "unsaved"
                                : model.eResource().getURI().lastSegment());
        relocate(model, file);
        try {
            SafeFiles.replaceKeepingBackup(file, ModelWriter.write(model));
        } catch (BadInputException e) {
            relocate(model, before);
            throw e;
        }
    }

    /** The text that {@link #save} writes. */
    public static String toXml(Model model) {
        return new String(ModelWriter.write(model), StandardCharsets.UTF_8);
    }

    /** The SHA-256 of the model as it would be saved, in hexadecimal. */
    public static String hash(Model model) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(ModelWriter.write(model)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** Records where a model lives, which is what the paths in it are relative to. */
    public static void locate(Model model, Path file) {
        URI location = URI.createFileURI(file.toAbsolutePath().normalize().toString());
        if (model.eResource() == null) {
            new ResourceImpl(location).getContents().add(model);
        }
        model.eResource().setURI(location);
    }

    /** The folder of the model that holds an element, or the working folder if the model has no file. */
    public static Path folderOf(EObject element) {
        boolean located =
                element.eResource() != null && element.eResource().getURI().isFile();
        return located
                ? Path.of(element.eResource().getURI().toFileString()).getParent()
                : Path.of("").toAbsolutePath();
    }

    /** An empty model named after a file. */
    public static Model named(Path file) {
        Model model = BridgeFactory.eINSTANCE.createModel();
        model.setName(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        return model;
    }

    /** How a model refers to a data file: relative to its own folder, unless it has none or is on another drive. */
    public static String pathFrom(EObject element, Path file) {
        Path target = file.toAbsolutePath().normalize();
        boolean relative = element.eResource() != null
                && target.getRoot().equals(folderOf(element).getRoot());
        return (relative ? folderOf(element).relativize(target) : target)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** The data file that a field of an element names. */
    public static Path resolve(EObject element, String path) {
        return folderOf(element).resolve(path).normalize();
    }

    /** Moves a model's location, and rewrites its paths so that they lead to the same files. */
    private static void relocate(Model model, Path file) {
        Path before = folderOf(model);
        locate(model, file);
        if (!before.equals(folderOf(model))) {
            model.eAllContents()
                    .forEachRemaining(element -> element.eClass().getEAllAttributes().stream()
                            .filter(field -> Fields.hasFormat(field, "path") && element.eIsSet(field))
                            .forEach(field -> element.eSet(
                                    field, pathFrom(model, before.resolve((String) element.eGet(field))))));
        }
    }
}
