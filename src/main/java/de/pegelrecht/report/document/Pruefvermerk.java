package de.pegelrecht.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.report.document.layout.HtmlRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;

/** The report for the file. The same case, rules and Stichtag give the same bytes. */
public final class Pruefvermerk {
    private Pruefvermerk() {}

    /** One self-contained page. */
    public static String html(PruefvermerkData data) {
        return new String(write(data, false), UTF_8);
    }

    public static byte[] pdf(PruefvermerkData data) {
        return write(data, true);
    }

    /** The report as an element for a page that loads {@link #css()}; {@code link} gives a clause's address. */
    public static String fragment(PruefvermerkData data, Function<String, Optional<String>> link) {
        return HtmlRenderer.fragment(Outline.of(data), link);
    }

    public static String css() {
        return HtmlRenderer.fragmentCss();
    }

    private static byte[] write(PruefvermerkData data, boolean pdf) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            PruefvermerkWriter writer = new PruefvermerkWriter(pdf, false, content);
            writer.add(data);
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return content.toByteArray();
    }
}
