package org.spanlife.codegen;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates {@code src-gen} from {@code model/*.ecore} for every project in the folder given as the first argument. The
 * generator model is derived here, so the only thing to maintain is the {@code basePackage} annotation of a package.
 * A second argument names a folder of built bundles, whose metamodels the projects may extend.
 */
public final class GenerateModels {
    private final ResourceSet resources = new ResourceSetImpl();

    private GenerateModels() {
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    }

    public static void main(String[] folders) throws IOException {
        GenerateModels generator = new GenerateModels();
        List<Path> projects = children(Path.of(folders[0])).stream()
                .filter(child -> Files.isDirectory(child.resolve("model")))
                .toList();
        generator.generate(projects, folders.length > 1 ? generator.describeBundles(Path.of(folders[1])) : List.of());
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    private List<GenModel> describeBundles(Path folder) throws IOException {
        Map<String, List<Path>> metamodels = new TreeMap<>();
        for (Path jar : children(folder)) {
            String name = jar.getFileName().toString().replaceFirst("_\\d.*", "");
            if (Files.isRegularFile(jar) && !name.startsWith("org.eclipse.") && !name.endsWith(".source")) {
                try (FileSystem bundle = FileSystems.newFileSystem(jar)) {
                    if (Files.isDirectory(bundle.getPath("model"))) {
                        metamodels.put(name, children(bundle.getPath("model")));
                        EcorePlugin.getPlatformResourceMap().put(name, URI.createURI("archive:" + jar.toUri() + "!/"));
                    }
                }
            }
        }
        return metamodels.entrySet().stream()
                .map(each -> describe(each.getKey(), each.getValue()))
                .toList();
    }

    private void generate(List<Path> projects, List<GenModel> built) throws IOException {
        for (Path project : projects) {
            EcorePlugin.getPlatformResourceMap()
                    .put(project.getFileName().toString(), URI.createFileURI(project.toAbsolutePath() + "/"));
            deleteTree(project.resolve("src-gen"));
        }
        List<GenModel> models = new ArrayList<>();
        for (Path project : projects) {
            models.add(describe(project.getFileName().toString(), children(project.resolve("model"))));
        }
        List<GenModel> all = Stream.concat(built.stream(), models.stream()).toList();
        for (GenModel model : all) {
            all.stream()
                    .filter(other -> other != model && refersTo(model, other))
                    .forEach(other -> model.getUsedGenPackages().addAll(other.getGenPackages()));
        }
        for (GenModel model : models) {
            // Code that is compiled apart from Spanlife must go on working when a base class gains a field.
            model.setBinaryCompatibleReflectiveMethods(!built.isEmpty());
            Generator generator = new Generator();
            generator.setInput(model);
            require(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        }
    }

    private static boolean refersTo(GenModel model, GenModel other) {
        return EcoreUtil.ExternalCrossReferencer.find(packagesOf(model)).keySet().stream()
                .map(EcoreUtil::getRootContainer)
                .anyMatch(packagesOf(other)::contains);
    }

    private static List<EPackage> packagesOf(GenModel model) {
        return model.getGenPackages().stream().map(GenPackage::getEcorePackage).toList();
    }

    private GenModel describe(String name, List<Path> files) {
        List<EPackage> packages = files.stream()
                .map(file -> file.getFileName().toString())
                .filter(file -> file.endsWith(".ecore"))
                .map(file -> load(name + "/model/" + file))
                .toList();
        GenModel model = GenModelFactory.eINSTANCE.createGenModel();
        resources
                .createResource(URI.createPlatformResourceURI(name + "/model/model.genmodel", true))
                .getContents()
                .add(model);
        model.setModelName(name);
        model.setModelDirectory("/" + name + "/src-gen");
        model.setComplianceLevel(GenJDKLevel.JDK210_LITERAL);
        model.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        model.setCodeFormatting(false);
        // Keeps the documentation in the generated package, where forms find their help.
        model.setSuppressGenModelAnnotations(false);
        model.setCanGenerate(true);
        model.initialize(packages);
        // Without a plug-in id the generator leaves the handwritten manifest and plugin.xml alone.
        model.setModelPluginID("");
        for (GenPackage generated : model.getGenPackages()) {
            EPackage source = generated.getEcorePackage();
            generated.setBasePackage(EcoreUtil.getAnnotation(source, GenModelPackage.eNS_URI, "basePackage"));
            String prefix = source.getNsPrefix();
            generated.setPrefix(Character.toUpperCase(prefix.charAt(0)) + prefix.substring(1));
            generated.setAdapterFactory(false);
        }
        return model;
    }

    private EPackage load(String path) {
        EPackage loaded = (EPackage) resources
                .getResource(URI.createPlatformResourceURI(path, true), true)
                .getContents()
                .getFirst();
        EcoreUtil.resolveAll(resources);
        require(Diagnostician.INSTANCE.validate(loaded));
        return loaded;
    }

    private static void require(Diagnostic outcome) {
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(outcome.toString());
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
