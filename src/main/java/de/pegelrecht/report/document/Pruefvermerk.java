package de.pegelrecht.report.document;

import de.pegelrecht.report.document.layout.HtmlRenderer;
import de.pegelrecht.report.document.layout.Rewording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The report for the file, for one case and in memory. The same case, rules and Stichtag give the same bytes. */
public final class Pruefvermerk {
    private Pruefvermerk() {}

    public static byte[] pdf(PruefvermerkData data) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            PruefvermerkWriter writer = new PruefvermerkWriter(true, false, content);
            writer.add(data);
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return content.toByteArray();
    }

    /**
     * The report as an element for a page that loads {@link #css()}. {@code link} gives a clause's address, and
     * {@code wording} the page's words for a text.
     */
    public static String fragment(
            PruefvermerkData data, Function<String, Optional<String>> link, UnaryOperator<String> wording) {
        return HtmlRenderer.fragment(Rewording.of(Outline.of(data), wording), link);
    }

    public static String css() {
        return HtmlRenderer.fragmentCss();
    }
}
