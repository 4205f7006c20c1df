package dev.inbounds.reports.internal.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/**
 * A file that is carried in its link, so that the page needs nothing beside it.
 *
 * @param content what follows the scheme in a data URL
 */
public record Download(String label, String fileName, String content) {
    private static final int LONGEST_STEM = 60;

    /** A section's table, counted from 0, in each format. */
    public static List<Download> ofTable(Section section, int index) {
        Grid grid = section.tables().get(index);
        String name = stem(section) + "-table-" + (index + 1);
        return List.of(
                of("CSV", name + ".csv", "text/csv", CsvTable.of(grid)),
                of("LaTeX", name + ".tex", "application/x-tex", LatexTable.of(grid)));
    }

    /** The name under which the page's script saves a section's chart, counted from 0. */
    public static String chartName(Section section, int index) {
        return stem(section) + "-chart-" + (index + 1) + ".svg";
    }

    private static Download of(String label, String fileName, String type, String text) {
        String data = Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
        return new Download(label, fileName, type + ";charset=utf-8;base64," + data);
    }

    /** Only letters, digits and hyphens, which every file system and LaTeX's input command accept. */
    private static String stem(Section section) {
        String stem = section.title()
                .toLowerCase(Locale.ROOT)
                .replace(",", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return stem.isEmpty() || stem.length() > LONGEST_STEM ? section.anchor() : stem;
    }
}
