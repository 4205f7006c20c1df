package dev.inbounds.reports.internal.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;

/** The whole report. Every string in it is plain text, which the templates escape. */
public record Page(String subtitle, List<String> warnings, List<Chapter> chapters, List<Fact> facts, String command) {
    /**
     * A section and the sentences that it bears out.
     *
     * @param headlines those that go in the verdict
     * @param findings the rest, which open the section
     */
    public record Chapter(Section section, List<String> headlines, List<String> findings) {}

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
