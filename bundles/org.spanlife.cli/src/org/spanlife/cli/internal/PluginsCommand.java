package org.spanlife.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "plugins", description = "List the contributions, and why any cannot be used.")
final class PluginsCommand implements Callable<Integer> {
    @ParentCommand
    Spanlife spanlife;

    @Override
    public Integer call() throws IOException {
        return spanlife.print(spanlife.engine.contributions().list().build("Plug-ins", Spanlife.provenance("", 0)));
    }
}
