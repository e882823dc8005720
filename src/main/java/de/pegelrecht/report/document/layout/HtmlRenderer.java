package de.pegelrecht.report.document.layout;

import de.pegelrecht.report.chart.Chart;
import de.pegelrecht.text.Resources;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills the templates, which escape every value. What they give is both HTML and well-formed XML. */
public final class HtmlRenderer {
    public static final String PAGE_END = "</main>\n</body>\n</html>\n";

    private static final String FOLDER = "de/pegelrecht/report/document/layout/";
    private static final PebbleEngine TEMPLATES = new PebbleEngine.Builder()
            .loader(new ClasspathLoader(HtmlRenderer.class.getClassLoader()))
            .strictVariables(true)
            .defaultLocale(Locale.ROOT)
            .build();

    /** XML has no way to write some of these, and the others could turn the text around. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    /** Where a report goes. */
    enum Medium {
        PAGE,
        FRAGMENT,
        PDF
    }

    /** What the template needs besides the report; {@code number} keeps the ids of several apart. */
    record Context(Medium medium, int number, Function<String, Optional<String>> links, List<Chart> charts) {
        public boolean pdf() {
            return medium == Medium.PDF;
        }

        public String h(long level) {
            return "h" + (medium == Medium.FRAGMENT ? level + 1 : level);
        }

        public String id() {
            return "vermerk-" + number;
        }

        public String link(String fundstelle) {
            return links.apply(fundstelle).orElse("");
        }

        /** Notes a chart for whoever draws it, and gives its place in the list. */
        public int register(Chart chart) {
            charts.add(chart);
            return charts.size() - 1;
        }
    }

    private HtmlRenderer() {}

    /** All before the first article of a self-contained page. */
    public static String pageStart(String title) {
        return head(title, false, css("article.css", "screen.css", "page.css"), List.of());
    }

    /** {@code number} counts the articles of the page from 1. */
    public static String pageArticle(ReportDocument document, int number) {
        return article(document, new Context(Medium.PAGE, number, fundstelle -> Optional.empty(), new ArrayList<>()));
    }

    public static String fragment(ReportDocument document, Function<String, Optional<String>> links) {
        return article(document, new Context(Medium.FRAGMENT, 1, links, new ArrayList<>()));
    }

    public static String fragmentCss() {
        return css("article.css", "screen.css");
    }

    /** With bookmarks, and placeholders for the charts, which are added to {@code charts}. */
    static String forPdf(String title, List<ReportDocument> documents, List<Chart> charts) {
        StringBuilder html = new StringBuilder(head(title, true, css("article.css", "pdf.css"), documents));
        for (int i = 0; i < documents.size(); i++) {
            html.append(
                    article(documents.get(i), new Context(Medium.PDF, i + 1, fundstelle -> Optional.empty(), charts)));
        }
        return html.append(PAGE_END).toString();
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    private static String head(String title, boolean pdf, String css, List<ReportDocument> bookmarks) {
        return render("head.peb", Map.of("title", title, "pdf", pdf, "css", css, "documents", bookmarks));
    }

    private static String article(ReportDocument document, Context context) {
        return render("article.peb", Map.of("document", document, "context", context));
    }

    private static String css(String... names) {
        return Stream.of(names)
                .map(name -> Resources.text(HtmlRenderer.class, name))
                .collect(Collectors.joining());
    }

    private static String render(String template, Map<String, Object> values) {
        StringWriter text = new StringWriter();
        try {
            TEMPLATES.getTemplate(FOLDER + template).evaluate(text, values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return printable(text.toString());
    }
}
