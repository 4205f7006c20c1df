package dev.inbounds.cli.internal.inspect;

import dev.inbounds.cli.internal.console.Invocation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(description = "Print a completion script for bash and zsh. Use it with: source <(inbounds completion)")
public final class CompletionCommand implements Runnable {
    private final Invocation invocation;

    @Spec
    private @Nullable CommandSpec spec;

    public CompletionCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        CommandSpec root = Objects.requireNonNull(spec).root();
        // A shell needs bare line feeds, on Windows too.
        invocation
                .out()
                .print(AutoComplete.bash(root.name(), root.commandLine()).replace("\r\n", "\n"));
    }
}
