package de.pegelrecht.bericht.vermerk;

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
final class Setzer {
    private static final String ORDNER = "de/pegelrecht/bericht/vermerk/";
    private static final PebbleEngine VORLAGEN = new PebbleEngine.Builder()
            .loader(new ClasspathLoader(Setzer.class.getClassLoader()))
            .strictVariables(true)
            .defaultLocale(Locale.ROOT)
            .build();

    /** XML has no way to write some of these, and the others could turn the text around. */
    private static final Pattern UNDRUCKBAR = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    /** Where a report goes. */
    enum Medium {
        SEITE,
        AUSSCHNITT,
        PDF
    }

    /** What the template needs besides the report; {@code nummer} keeps the ids of several apart. */
    record Umgebung(Medium medium, int nummer, Function<String, Optional<String>> verweise, List<Bild> bilder) {
        public boolean pdf() {
            return medium == Medium.PDF;
        }

        public String h(long ebene) {
            return "h" + (medium == Medium.AUSSCHNITT ? ebene + 1 : ebene);
        }

        public String id() {
            return "vermerk-" + nummer;
        }

        public String verweis(String fundstelle) {
            return verweise.apply(fundstelle).orElse("");
        }

        /** Notes a picture for whoever draws it, and gives its place in the list. */
        public int merke(Bild bild) {
            bilder.add(bild);
            return bilder.size() - 1;
        }
    }

    private Setzer() {}

    static String vermerk(Dokument dokument, Umgebung umgebung) {
        return fuelle("vermerk.peb", Map.of("d", dokument, "u", umgebung));
    }

    /** All before the first report; a PDF gets the bookmarks of these. */
    static String anfang(String titel, Medium medium, List<Dokument> lesezeichen) {
        boolean pdf = medium == Medium.PDF;
        return fuelle(
                "anfang.peb",
                Map.of(
                        "titel", titel,
                        "pdf", pdf,
                        "stil",
                                stil("vermerk.css")
                                        + stil(pdf ? "pdf.css" : "schirm.css")
                                        + (pdf ? "" : stil("seite.css")),
                        "dokumente", lesezeichen));
    }

    static String ende() {
        return "</main>\n</body>\n</html>\n";
    }

    static String stil(String name) {
        return Resources.text(Setzer.class, name);
    }

    static String druckbar(String text) {
        return UNDRUCKBAR.matcher(text).replaceAll(" ");
    }

    private static String fuelle(String vorlage, Map<String, Object> werte) {
        StringWriter text = new StringWriter();
        try {
            VORLAGEN.getTemplate(ORDNER + vorlage).evaluate(text, werte);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return druckbar(text.toString());
    }
}
