package dev.inbounds.reports.internal;

import dev.inbounds.reports.internal.folder.ResultFolder;
import dev.inbounds.reports.internal.sections.Layout;
import java.nio.file.Path;

/** The report of a result folder: one HTML page that opens offline. */
public final class Report {
    private Report() {}

    /**
     * Draws {@code index.html} from the files in a result folder, and returns its path.
     *
     * @throws dev.inbounds.reports.internal.folder.BadResultsException if the folder is not a readable result folder
     */
    public static Path write(Path resultFolder) {
        ResultFolder folder = new ResultFolder(resultFolder);
        return folder.writePage(Layout.of(folder.read()).html());
    }
}
