package org.spanlife.numerics.kernel;

import java.util.Optional;

/** Finds the incubating vector module. The system property {@code spanlife.vectors=false} turns it off. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    static Optional<Transcendentals> load() {
        if ("false".equals(System.getProperty("spanlife.vectors"))) {
            return Optional.empty();
        }
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                // With --add-modules the JVM would print a warning on every command. The launchers export this
                // package instead, so the module is loaded only by the runs that gain from it.
                Class.forName("jdk.internal.module.Modules", true, null)
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            return VectorTranscendentals.isWorthwhile() ? Optional.of(new VectorTranscendentals()) : Optional.empty();
        } catch (ReflectiveOperationException | LinkageError absent) {
            return Optional.empty();
        }
    }
}
