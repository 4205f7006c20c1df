package dev.inbounds.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One use of the command: its arguments, the stream for results, and the stream for progress and warnings. */
record Invocation(List<String> arguments, PrintStream out, PrintStream err) {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./=:,+@-]+");

    void warn(String message) {
        out.flush();
        err.println("inbounds: " + message);
    }

    /** The command as it can be pasted into a POSIX shell. */
    String command() {
        return arguments.stream().map(Invocation::quote).collect(Collectors.joining(" ", "./inbounds ", ""));
    }

    private static String quote(String argument) {
        return SAFE_IN_A_SHELL.matcher(argument).matches() ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
