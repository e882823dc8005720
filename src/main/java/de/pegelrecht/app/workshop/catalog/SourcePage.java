package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.ergebnis.nachweis.Katalogauszug;
import de.pegelrecht.text.German;
import java.util.stream.Collectors;

/** The catalogue of sources as a page with a search field, which needs no script. */
public final class SourcePage {
    private static final String TITLE = "Katalog der Quellen";

    private final HtmlPage page = new HtmlPage(TITLE, Katalogauszug.WARNUNG);

    private SourcePage() {}

    /** The form asks {@code url} with the parameter {@code suche}. */
    public static String of(Katalogauszug found, String url) {
        return new SourcePage().write(found, url);
    }

    /** For rules that have no catalogue, or a broken one. */
    public static String failure(String message) {
        return new HtmlPage(TITLE, message).finish();
    }

    private String write(Katalogauszug found, String url) {
        page.write("""
                <form role="search" action="{}">
                <label for="suche">Suchwörter, etwa Biergarten oder Supermarkt</label><br>
                <input type="search" id="suche" name="suche" value="{}"> <button>Suchen</button>
                </form>""", url, found.suche());
        if (!found.suche().isEmpty()) {
            page.write(
                    "<p>{} <a href=\"{}\">Alle Einträge zeigen</a></p>",
                    found.eintraege().isEmpty()
                            ? found.ohneTreffer()
                            : German.counted(found.eintraege().size(), "Eintrag", "Einträge") + " gefunden.",
                    url);
        }
        if (found.eintraege().size() > 1) {
            page.write("<nav aria-label=\"Einträge\"><ul>");
            found.eintraege()
                    .forEach(entry -> page.write("<li><a href=\"#{}\">{}</a></li>", anchor(entry), entry.titel()));
            page.write("</ul></nav>");
        }
        found.eintraege().forEach(this::entry);
        return page.finish();
    }

    private static String anchor(Katalogauszug.Eintrag entry) {
        return entry.art() == null ? "geraet" : "art-" + CatalogPage.anchor(entry.art());
    }

    private void entry(Katalogauszug.Eintrag entry) {
        page.write("<section>\n<h2 id=\"{}\">{}</h2>", anchor(entry), entry.titel());
        if (entry.art() != null) {
            page.write("<p>Art der Quelle: <code>{}</code></p>", entry.art());
        }
        figures(entry.werte());
        if (!entry.mengen().isEmpty()) {
            page.paragraph("Mengen: "
                    + entry.mengen().stream().map(Katalogauszug.Menge::titel).collect(Collectors.joining(", ")));
        }
        for (Katalogauszug.Wahl choice : entry.wahlen()) {
            page.write(
                    "<article>\n<h3>{} <code>{}: {}</code></h3>", choice.titel(), choice.schluessel(), choice.name());
            figures(choice.werte());
            page.write("</article>");
        }
        page.write(
                "<details><summary>Zeilen für eine Falldatei</summary>\n<p>{}</p>\n<pre>{}</pre></details>\n</section>",
                Katalogauszug.ANLEITUNG,
                String.join("\n", entry.vorlage()));
    }

    private void figures(Katalogauszug.Werte figures) {
        page.paragraph(figures.zahlenText());
        page.paragraph(String.join(" ", figures.anmerkungen()));
        if (!figures.beleg().isEmpty()) {
            page.write("<p class=\"leise\">Beleg: {}</p>", figures.beleg());
        }
    }
}
