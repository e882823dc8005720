package de.pegelrecht.report.document.layout;

import de.pegelrecht.report.chart.Chart;
import de.pegelrecht.text.Resources;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Fills the templates, which escape every value. What they give is both HTML and well-formed XML. */
public final class HtmlRenderer {
    private static final String FOLDER = "de/pegelrecht/report/document/layout/";
    private static final PebbleEngine TEMPLATES = new PebbleEngine.Builder()
            .loader(new ClasspathLoader(HtmlRenderer.class.getClassLoader()))
            .strictVariables(true)
            .defaultLocale(Locale.ROOT)
            .build();

    /** XML has no way to write some of these, and the others could turn the text around. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    /** Where a report goes. */
    public enum Medium {
        PAGE,
        FRAGMENT,
        PDF
    }

    /** What the template needs besides the report; {@code number} keeps the ids of several apart. */
    public record Context(Medium medium, int number, Function<String, Optional<String>> links, List<Chart> charts) {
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

        /** Notes a picture for whoever draws it, and gives its place in the list. */
        public int register(Chart chart) {
            charts.add(chart);
            return charts.size() - 1;
        }
    }

    private HtmlRenderer() {}

    public static String article(ReportDocument document, Context context) {
        return render("article.peb", Map.of("document", document, "context", context));
    }

    /** All before the first report; a PDF gets the bookmarks of these. */
    public static String start(String title, Medium medium, List<ReportDocument> bookmarks) {
        boolean pdf = medium == Medium.PDF;
        return render(
                "head.peb",
                Map.of(
                        "title", title,
                        "pdf", pdf,
                        "css", css("article.css") + css(pdf ? "pdf.css" : "screen.css") + (pdf ? "" : css("page.css")),
                        "documents", bookmarks));
    }

    public static String end() {
        return "</main>\n</body>\n</html>\n";
    }

    public static String css(String name) {
        return Resources.text(HtmlRenderer.class, name);
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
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
