package dev.inbounds.cli.internal.options;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a whole number written as 100000, 100_000 or 1e5. "1.000" and "1,000" depend on the country, so are refused. */
public final class Count implements ITypeConverter<Long> {
    private static final Pattern FORM = Pattern.compile("-?\\d{1,30}(_\\d{3}){0,9}|\\d(\\.\\d{1,18})?[eE]\\+?\\d{1,2}");

    @Override
    public Long convert(String text) {
        if (!FORM.matcher(text).matches()) {
            throw new TypeConversionException("'" + text + "' is not a whole number such as 100000 or 1e5");
        }
        try {
            return new BigDecimal(text.replace("_", "")).longValueExact();
        } catch (ArithmeticException e) {
            throw new TypeConversionException("'" + text + "' is not a whole number below 9e18");
        }
    }
}
