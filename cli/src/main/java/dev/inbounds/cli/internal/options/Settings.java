package dev.inbounds.cli.internal.options;

import dev.inbounds.core.problem.BadInputException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the arguments of {@code --set}. */
public final class Settings {
    private Settings() {}

    public static Map<String, Double> parse(List<String> settings) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new BadInputException("--set " + setting + " needs a name and a value. Write --set NAME=VALUE.");
            }
            String name = setting.substring(0, equals).strip();
            if (values.containsKey(name)) {
                throw new BadInputException("--set gives '" + name + "' twice. Keep one.");
            }
            values.put(name, number(name, setting.substring(equals + 1).strip()));
        }
        return values;
    }

    /** The value, if it is given, of the one setting that this command has. */
    public static Optional<Double> only(String name, String command, List<String> settings) {
        Map<String, Double> values = parse(settings);
        for (String given : values.keySet()) {
            if (!given.equals(name)) {
                throw new BadInputException(
                        command + " has no setting '" + given + "'. Its only one is '" + name + "'.");
            }
        }
        return Optional.ofNullable(values.get(name));
    }

    private static double number(String name, String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "--set " + name + ": '" + text + "' is not a number. Write one such as 0.25 or 1e-3.", e);
        }
    }
}
