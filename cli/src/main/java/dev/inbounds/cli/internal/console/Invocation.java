package dev.inbounds.cli.internal.console;

import java.io.PrintStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One use of the command: its arguments, the stream for results, and the stream for progress and warnings. */
public record Invocation(List<String> arguments, PrintStream out, PrintStream err) {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./=:,+@-]+");

    public void warn(String message) {
        out.flush();
        err.println("inbounds: " + message);
    }

    /** The command as it can be pasted into a POSIX shell. */
    public String command() {
        return arguments.stream().map(Invocation::quote).collect(Collectors.joining(" ", "./inbounds ", ""));
    }

    private static String quote(String argument) {
        return SAFE_IN_A_SHELL.matcher(argument).matches() ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
