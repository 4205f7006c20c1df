package dev.inbounds.reports.internal.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;

/** The whole report. Every string in it is plain text, which the templates escape. */
public record Page(
        String subtitle,
        List<String> warnings,
        List<Question> questions,
        List<Chapter> appendix,
        List<Fact> facts,
        String command) {
    /** So that the answers stay on the first screen, further warnings fold away under their count. */
    private static final int OPEN_WARNINGS = 3;

    /**
     * A question, its answer, and the evidence.
     *
     * @param chapters the first is shown and the rest fold away; empty if nothing was measured
     */
    public record Question(String anchor, String title, List<String> answer, List<Chapter> chapters) {}

    /**
     * A section and the sentences that it bears out.
     *
     * @param headlines those that are seen while it is folded
     * @param findings the rest, which open the section
     * @param openParts how many of its subsections start unfolded
     */
    public record Chapter(Section section, List<String> headlines, List<String> findings, int openParts) {}

    public List<String> firstWarnings() {
        return warnings.subList(0, warnings.size() <= OPEN_WARNINGS + 1 ? warnings.size() : OPEN_WARNINGS);
    }

    public List<String> furtherWarnings() {
        return warnings.subList(firstWarnings().size(), warnings.size());
    }

    /** The questions on which something was measured. */
    public List<Question> answered() {
        return questions.stream()
                .filter(question -> !question.chapters().isEmpty())
                .toList();
    }

    /** A line of the closing section. */
    public record Fact(String name, String value) {}

    public Script script() {
        return Script.load();
    }

    public String html() {
        return render("page.jte", this);
    }

    static String render(String template, Record page) {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(
                        null, ContentType.Html, Page.class.getClassLoader(), "dev.inbounds.reports.internal.templates")
                .render(template, page, html);
        return html.toString();
    }
}
