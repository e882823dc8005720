package de.pegelrecht.report.document;

import de.pegelrecht.report.document.layout.HtmlRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;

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

    /** The report as an element for a page that loads {@link #css()}; {@code link} gives a clause's address. */
    public static String fragment(PruefvermerkData data, Function<String, Optional<String>> link) {
        return HtmlRenderer.fragment(Outline.of(data), link);
    }

    public static String css() {
        return HtmlRenderer.fragmentCss();
    }
}
