package com.example.embedded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spanlife.core.contribution.ContributionSource;
import org.spanlife.core.result.Result;
import org.spanlife.core.run.Engine;

class RunStudyTest {
    @Test
    void theMainJobRunsWithoutOsgi() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.osgi.framework.Bundle"));
        Result result = RunStudy.run(Path.of("../t-girder.bridge"));
        assertEquals(Result.Status.DONE, result.status(), result.warnings().toString());
    }

    @Test
    void everyContributionLoads() {
        Engine engine = new Engine(ContributionSource.classPath(RunStudy.class.getClassLoader()));
        engine.contributions()
                .all()
                .forEach(each -> assertEquals("", each.failure().orElse("")));
    }
}
