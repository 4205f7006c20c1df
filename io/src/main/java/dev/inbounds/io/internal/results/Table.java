package dev.inbounds.io.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** A CSV file of the folder: its name, its columns, and how a row is read back. */
record Table<R>(String file, List<Column<R>> columns, Function<RowReader, R> reader) {
    record Column<R>(String name, Function<R, String> cell, boolean required) {}

    static <R> Builder<R> named(String file) {
        return new Builder<>(file);
    }

    List<String> header() {
        return columns.stream().map(Column::name).toList();
    }

    List<String> cells(R row) {
        return columns.stream().map(column -> column.cell().apply(row)).toList();
    }

    /** Offers no way to add a column of text that is not guarded. */
    static final class Builder<R> {
        private final String file;
        private final List<Column<R>> columns = new ArrayList<>();

        private Builder(String file) {
            this.file = file;
        }

        Builder<R> text(String name, Function<R, String> value) {
            return add(name, value.andThen(Cells::guard));
        }

        Builder<R> count(String name, ToLongFunction<R> value) {
            return add(name, row -> Long.toString(value.applyAsLong(row)));
        }

        Builder<R> number(String name, ToDoubleFunction<R> value) {
            return add(name, row -> Cells.number(value.applyAsDouble(row)));
        }

        Builder<R> numbers(String name, Function<R, List<Double>> value) {
            return add(name, value.andThen(Cells::numbers));
        }

        /** Lets a table lack the column just added, whose cells then read as empty. */
        Builder<R> optional() {
            Column<R> last = columns.remove(columns.size() - 1);
            columns.add(new Column<>(last.name(), last.cell(), false));
            return this;
        }

        Table<R> readBy(Function<RowReader, R> reader) {
            return new Table<>(file, List.copyOf(columns), reader);
        }

        private Builder<R> add(String name, Function<R, String> cell) {
            columns.add(new Column<>(name, cell, true));
            return this;
        }
    }
}
