package dev.inbounds.cli.internal.measure;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.inbounds.cli.internal.answer.AnswerJson;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.cli.internal.console.Table;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.compare.Changes;
import dev.inbounds.reports.internal.compare.Finding;
import dev.inbounds.reports.internal.compare.Part;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The comparison of two folders, for people and for scripts.
 *
 * @param threshold in percent
 * @param timings whether times were asked for
 */
record ChangesOutput(Changes changes, double threshold, boolean timings) {
    void printText(PrintStream out) {
        if (!changes.findings().isEmpty()) {
            Table table = new Table().row("Change", "Solver", "Problem", "Measure", "Old", "New", "p");
            for (Finding finding : changes.findings()) {
                table.row(
                        finding.worse() ? "worse" : "better",
                        finding.subject(),
                        finding.place(),
                        finding.measure(),
                        finding.before(),
                        finding.after(),
                        Double.isNaN(finding.p()) ? Words.NONE : Words.number(finding.p(), 2));
            }
            table.print(out, "");
            out.println();
        }
        summary().forEach(out::println);
    }

    void printJson(PrintStream out) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeBooleanField("regressed", changes.regressed());
            findings(json, "regressions", true);
            findings(json, "improvements", false);
            json.writeNumberField("tests", changes.runs().compared());
            json.writeNumberField("tests_with_too_few_runs", changes.blind());
            json.writeNumberField("lp_verdicts", changes.verdicts().compared());
            json.writeNumberField("timing_tests", changes.times().compared());
            json.writeNumberField("level", Changes.LEVEL);
            json.writeNumberField("threshold_percent", threshold);
            AnswerJson.number(json, "time_margin", timings ? Optional.of(margin()) : Optional.empty());
            sentences(json, "summary", summary());
            sentences(json, "notes", changes.notes());
            json.writeEndObject();
        }
        out.println(text);
    }

    private List<String> summary() {
        List<String> lines = new ArrayList<>();
        String terms = ", at a significance level of 5% and a threshold of " + Numbers.exact(threshold) + "%";
        Part runs = changes.runs();
        if (runs.compared() > 0) {
            lines.add(
                    runs.regressions() == 0 && changes.blind() == runs.compared()
                            ? "Too few seeds to tell whether anything got worse."
                            : tally(runs, "regression", "test") + terms + ".");
        }
        if (changes.verdicts().compared() > 0) {
            lines.add(tally(changes.verdicts(), "worse verdict", "LP solve") + ".");
        }
        if (timings) {
            lines.add(
                    changes.times().compared() == 0
                            ? "Too few times to tell whether anything got slower."
                            : tally(changes.times(), "slow-down", "timing test") + terms + " (outside JMH, a factor of "
                                    + Words.number(margin(), 3) + ").");
        }
        return lines;
    }

    private double margin() {
        return Changes.timeMargin(threshold / 100);
    }

    private static String tally(Part part, String found, String among) {
        return (part.regressions() == 0 ? "No " + found : Words.count(part.regressions(), found)) + " in "
                + Words.count(part.compared(), among);
    }

    private void findings(JsonGenerator json, String name, boolean worse) throws IOException {
        json.writeArrayFieldStart(name);
        for (Finding finding : changes.findings()) {
            if (finding.worse() == worse) {
                json.writeStartObject();
                json.writeStringField("solver", finding.subject());
                json.writeStringField("problem", finding.place());
                json.writeStringField("measure", finding.measure());
                json.writeStringField("old", finding.before());
                json.writeStringField("new", finding.after());
                AnswerJson.number(json, "ratio", Optional.of(finding.ratio()));
                AnswerJson.number(json, "p", Optional.of(finding.p()));
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private static void sentences(JsonGenerator json, String name, List<String> lines) throws IOException {
        json.writeFieldName(name);
        json.writeArray(lines.toArray(String[]::new), 0, lines.size());
    }
}
