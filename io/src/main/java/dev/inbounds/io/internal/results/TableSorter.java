package dev.inbounds.io.internal.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;

/** Rewrites a table with its runs in a given order. The rows wait on disk, and only their places are kept in memory. */
final class TableSorter {
    /** A block is a stretch of rows of one run. Its rank is in the high half and its number in the low, to sort as one. */
    private final LongStream.Builder blocks = LongStream.builder();

    private final LongStream.Builder offsets = LongStream.builder();
    private int count;
    private int lastRank = -1;
    private long length;

    private TableSorter() {}

    /** Drops the runs whose rank is negative. The table is replaced in one step, so a kill leaves the old or the new. */
    static void sort(Path folder, Table<?> table, ToIntFunction<RunKey> rank) throws IOException {
        Path file = folder.resolve(table.file());
        if (!Files.exists(file)) {
            return;
        }
        Path unsorted = folder.resolve(table.file() + ".unsorted");
        Path draft = folder.resolve(table.file() + ".part");
        List<String> header = table.header();
        try {
            TableSorter sorter = new TableSorter();
            try (OutputStream out = new BufferedOutputStream(FileOutput.stream(unsorted))) {
                TableReader.scan(
                        file, table, row -> sorter.add(rank.applyAsInt(RunKey.read(row)), row.cells(header), out));
            }
            try (OutputStream out = new BufferedOutputStream(FileOutput.stream(draft))) {
                out.write(line(header));
                sorter.copyInOrder(unsorted, out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unsorted);
        }
    }

    private void add(int rank, List<String> cells, OutputStream out) {
        if (rank < 0) {
            return;
        }
        if (rank != lastRank) {
            blocks.add((long) rank << Integer.SIZE | count++);
            offsets.add(length);
            lastRank = rank;
        }
        try {
            byte[] line = line(cells);
            out.write(line);
            length += line.length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void copyInOrder(Path unsorted, OutputStream out) throws IOException {
        long[] starts = offsets.add(length).build().toArray();
        try (RandomAccessFile in = new RandomAccessFile(unsorted.toFile(), "r")) {
            for (long block : blocks.build().sorted().toArray()) {
                int number = (int) block;
                byte[] bytes = new byte[Math.toIntExact(starts[number + 1] - starts[number])];
                in.seek(starts[number]);
                in.readFully(bytes);
                out.write(bytes);
            }
        }
    }

    private static byte[] line(List<String> cells) throws IOException {
        StringBuilder line = new StringBuilder();
        TableWriter.CSV.printRecord(line, cells.toArray());
        return line.toString().getBytes(StandardCharsets.UTF_8);
    }
}
