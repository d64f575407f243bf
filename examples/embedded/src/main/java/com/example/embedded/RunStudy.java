package com.example.embedded;

import java.nio.file.Path;
import org.spanlife.core.contribution.ContributionSource;
import org.spanlife.core.model.bridge.Model;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Engine;
import org.spanlife.core.storage.ModelFiles;

/** Runs the first study of the model that its argument names, and prints the outcome. */
public final class RunStudy {
    private RunStudy() {}

    public static void main(String[] arguments) {
        Result result = run(Path.of(arguments[0]));
        System.out.println(result.status());
        result.summary().forEach(figure -> System.out.println(figure.column().label() + ": " + figure.display()));
        result.warnings().forEach(System.out::println);
    }

    static Result run(Path file) {
        // The engine registers the metamodels, so it comes before the model.
        Engine engine = new Engine(ContributionSource.classPath(RunStudy.class.getClassLoader()));
        Model model = ModelFiles.load(file);
        return engine.run(model.getStudies().getFirst());
    }
}
