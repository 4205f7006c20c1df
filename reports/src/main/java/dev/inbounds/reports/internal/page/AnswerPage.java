package dev.inbounds.reports.internal.page;

import java.util.List;

/** The report of one run. Every string in it is plain text, which the templates escape. */
public record AnswerPage(
        String title,
        String subtitle,
        List<String> warnings,
        List<Page.Fact> summary,
        List<Section> sections,
        String command) {
    public Script script() {
        return Script.load();
    }

    public String html() {
        return Page.render("answer.jte", this);
    }
}
