package org.kinne.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kinne.core.Version;
import org.kinne.study.Outline;

/** A self-contained page of sections. It has no script, and its policy forbids loading anything. */
final class Page {
    private static final String HEAD = """
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """;

    private final String title;
    private final String subtitle;
    private final List<Html> links = new ArrayList<>();
    private final List<Html> sections = new ArrayList<>();

    Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Adds a section, unless it has no content. */
    Page section(String heading, Object... content) {
        Html body = Html.of(content);
        if (!body.isEmpty()) {
            String id = "section-" + (sections.size() + 1);
            links.add(Html.tagWith("a", "href", "#" + id, heading));
            sections.add(Html.tagWith("section", "id", id, Html.tag("h2", heading), body));
        }
        return this;
    }

    /** Adds the works that methods and models cite, each once. */
    Page references(Stream<Outline.Choice> used) {
        return section(
                "References",
                Html.list(
                        "ul",
                        used.flatMap(item -> item.citations().stream())
                                .distinct()
                                .sorted()
                                .toList()));
    }

    String render() {
        Html head = Html.tag("head", Html.trusted(HEAD), Html.tag("title", title), Html.tag("style", styleSheet()));
        Html body = Html.tag(
                "body",
                Html.tag("header", Html.tag("h1", title), Html.tag("p.note", subtitle), Html.tag("nav", links)),
                Html.tag("main", sections),
                Html.tag("footer", "Made by kinne " + Version.NUMBER + "."));
        return ReportFile.OPENING + Html.tagWith("html", "lang", "en", head, body) + "\n";
    }

    private static Html styleSheet() {
        try (InputStream sheet = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return Html.trusted(new String(sheet.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
