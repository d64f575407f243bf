package org.spanlife.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.spanlife.core.result.Result;
import org.spanlife.install.UserPlugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "plugins", description = "List the contributions, and why any cannot be used.")
final class PluginsCommand implements Callable<Integer> {
    @ParentCommand
    Spanlife spanlife;

    @Override
    public Integer call() throws IOException {
        return spanlife.print(spanlife.engine.contributions().list().build("Plug-ins", Spanlife.provenance("", 0)));
    }

    @Command(name = "install", description = "Install a plug-in for this user.")
    int install(
            @Parameters(paramLabel = "SOURCE", description = "A bundle jar, or a p2 repository as a folder or a zip.")
                    Path source)
            throws IOException {
        return confirm("installed", "Installed", UserPlugins.install(source));
    }

    @Command(name = "remove", description = "Remove a plug-in. Models that use it keep their content.")
    int remove(@Parameters(paramLabel = "ID", description = "The name of the plug-in's bundle.") String id)
            throws IOException {
        UserPlugins.remove(id);
        return confirm("removed", "Removed", id);
    }

    private int confirm(String name, String label, String id) throws IOException {
        return spanlife.print(
                Result.builder().figure(name, label, "", id).build("Plug-ins", Spanlife.provenance("", 0)));
    }
}
