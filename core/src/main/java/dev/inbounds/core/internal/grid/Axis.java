package dev.inbounds.core.internal.grid;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.problem.Variable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One variable's part of a solver's coordinates. A number v has the working value t = v, or log v, and the coordinate
 * span (t − t₀) / (t₁ − t₀) between its bounds t₀ and t₁. A label has one coordinate for each choice, all 0 but its own.
 */
public final class Axis {
    /** No two neighbouring levels are further apart, on average, so that what is seen at one says something of the other. */
    static final double LONGEST_STEP = 0.25;
    /** Decimal arithmetic is slow, so this many levels are worked out once. */
    private static final int MOST_TABULATED = 10_000;

    private final Variable variable;
    private final Values values;
    private final boolean isLog;
    private final int offset;
    private final double span;
    private final double least;
    private final double most;
    private final double[] levels;
    /** The start, or else the middle of the scale as a decimal. A logarithm's rounding must not add stray digits to it. */
    private final double exactValue;

    private Axis(Variable variable, Values values, boolean isLog, int offset) {
        this.variable = variable;
        this.values = values;
        this.isLog = isLog;
        this.offset = offset;
        span = values.isContinuous() ? 1 : Math.min(1, LONGEST_STEP * (values.count() - 1));
        least = toWorking(values.lower());
        most = toWorking(values.upper());
        levels = IntStream.range(0, Math.min(MOST_TABULATED, values.count()))
                .mapToDouble(values::level)
                .toArray();
        exactValue = variable.start()
                .orElse(
                        isLog
                                ? new BigDecimal(StrictMath.exp((least + most) / 2), new MathContext(12)).doubleValue()
                                : 0);
    }

    /** A variable in an equality keeps a linear scale, on which the equality is flat. */
    static List<Axis> allOf(Problem problem, Dependence dependence) {
        List<Axis> axes = new ArrayList<>();
        int offset = 0;
        for (int j = 0; j < problem.variables().size(); j++) {
            Values values = problem.values().get(j);
            axes.add(new Axis(
                    problem.variables().get(j), values, asksForLog(values) && !dependence.isInEquality(j), offset));
            offset += axes.get(j).width();
        }
        return List.copyOf(axes);
    }

    static boolean asksForLog(Values values) {
        return values.scale().equals(Optional.of(Values.Scale.LOG));
    }

    /** What the user should know about the scales that could not be honoured. */
    static List<String> notes(List<Axis> axes) {
        return axes.stream()
                .filter(axis -> asksForLog(axis.values) && !axis.isLog)
                .map(axis -> "'" + axis.variable.name() + "' is in an equality, so it is searched on a linear scale.")
                .toList();
    }

    Variable variable() {
        return variable;
    }

    public Values values() {
        return values;
    }

    /** The value nearest to the start, or else to the middle of the scale. */
    double wish() {
        double middle = values.isLabels() ? 0 : fromWorking(least + (most - least) / 2);
        double value = Math.max(
                values.lower(), Math.min(values.upper(), variable.start().orElse(middle)));
        return values.isContinuous() ? value : level(values.nearestLevel(value));
    }

    boolean isLog() {
        return isLog;
    }

    /** The place of its first coordinate. */
    public int offset() {
        return offset;
    }

    /** The number of its coordinates. */
    public int width() {
        return most == least ? 0 : values.isLabels() ? values.count() : 1;
    }

    /** Whether it has several levels or labels. */
    public boolean isDiscrete() {
        return values.count() > 1;
    }

    double toWorking(double value) {
        return isLog ? StrictMath.log(value) : value;
    }

    /** The bounds and the start come back exactly. */
    double fromWorking(double t) {
        if (t <= least || t >= most) {
            return t <= least ? values.lower() : values.upper();
        }
        if (!isLog) {
            return t;
        }
        double value = Math.max(values.lower(), Math.min(values.upper(), StrictMath.exp(t)));
        double rounding = 4 * Math.ulp(Math.max(-least, most)) * value + Math.ulp(value);
        return Math.abs(value - exactValue) <= rounding && exactValue >= values.lower() && exactValue <= values.upper()
                ? exactValue
                : value;
    }

    /** The change in a number's coordinate for a unit of its working value. */
    double rate() {
        return span / (most - least);
    }

    double workingToCoordinate(double t) {
        return t == most ? span : (t - least) * rate();
    }

    /** The value at {@code x}: the nearest level, or the label with the largest coordinate. */
    double read(double[] x) {
        return isDiscrete() ? level(levelAt(x)) : readBetweenLevels(x);
    }

    /** The same, but a number that is between two levels stays there. */
    double readUnrounded(double[] x) {
        return width() == 1 && isDiscrete() && x[offset] != coordinateOf(levelAt(x)) ? readBetweenLevels(x) : read(x);
    }

    private double readBetweenLevels(double[] x) {
        if (width() == 0 || x[offset] >= span) {
            return values.upper();
        }
        double start = variable.start().orElse(Double.NaN);
        return x[offset] == workingToCoordinate(toWorking(start)) ? start : fromWorking(least + x[offset] / rate());
    }

    /** Writes any value; one that is no label, or has no logarithm, must not be given. */
    void write(double value, double[] x) {
        if (width() > 1) {
            Arrays.fill(x, offset, offset + width(), 0);
            x[offset + (int) value] = LONGEST_STEP;
        } else if (width() == 1) {
            x[offset] = workingToCoordinate(toWorking(value));
        }
    }

    /** The level or label that is nearest to {@code x}. */
    public int levelAt(double[] x) {
        if (!values.isLabels()) {
            return values.nearestLevel(readBetweenLevels(x));
        }
        int best = 0;
        for (int k = 1; k < width(); k++) {
            best = x[offset + k] > x[offset + best] ? k : best;
        }
        return best;
    }

    public void writeLevel(int level, double[] x) {
        write(level(level), x);
    }

    /** The coordinate of a number's level. */
    public double coordinateOf(int level) {
        return workingToCoordinate(toWorking(level(level)));
    }

    private double level(int index) {
        return index < levels.length ? levels[index] : values.level(index);
    }
}
