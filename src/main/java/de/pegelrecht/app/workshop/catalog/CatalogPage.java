package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The catalogue as one HTML page. */
public final class CatalogPage {
    private static final int MAX_SCENARIOS = 8;

    private final Catalog catalog;
    private final int limit;
    private final HtmlPage page;
    private final Set<String> usedIds = new HashSet<>();

    private CatalogPage(Catalog catalog, String title, boolean verbose) {
        this.catalog = catalog;
        limit = verbose ? Integer.MAX_VALUE : MAX_SCENARIOS;
        page = new HtmlPage(title, catalog.notice());
    }

    public static String of(Catalog catalog, boolean verbose) {
        return new CatalogPage(catalog, "Regelkatalog", verbose).write("#inhalt");
    }

    /** The rules that cite one clause, with a link to where the whole catalogue is served. */
    public static String excerpt(Catalog catalog, String fundstelle, String catalogUrl) {
        String anchor = anchor(fundstelle);
        Catalog citing = catalog.only(rule -> anchor(rule.fundstelle()).equals(anchor));
        return new CatalogPage(citing, fundstelle, false).write(catalogUrl + "#" + anchor);
    }

    /** The id of the first rule that cites this clause: "TA Lärm Nr. 6.5" has "ta-laerm-nr-6-5". */
    public static String anchor(String fundstelle) {
        return Arrays.stream(fundstelle.replace("§", " par ").split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .map(Spelling::normalized)
                .collect(Collectors.joining("-"));
    }

    private String write(String backLink) {
        boolean whole = backLink.startsWith("#");
        page.write(
                "<p class=\"leise\">{}. Die Erläuterungen geben die Vorschriften sinngemäß wieder; maßgeblich ist der amtliche Text.</p>",
                German.counted(catalog.entries().size(), "Regel", "Regeln"));
        if (whole) {
            contents();
        }
        for (Catalog.Part part : catalog.parts()) {
            page.write("<section>\n<h2 id=\"teil-{}\">{}</h2>", anchor(part.name()), part.name());
            for (Catalog.Section section : part.sections()) {
                page.write("<h3 id=\"datei-{}\">{}</h3>", anchor(section.file()), section.title());
                page.paragraph(section.comment());
                section.entries().forEach(this::rule);
                page.write(
                        "<p class=\"zurueck\"><a href=\"{}\">{}</a></p>",
                        backLink,
                        whole ? "Zum Inhalt" : "Zum ganzen Regelkatalog");
            }
            page.write("</section>");
        }
        return page.finish();
    }

    private void contents() {
        page.write("<nav aria-labelledby=\"inhalt\">\n<h2 id=\"inhalt\">Inhalt</h2>");
        for (Catalog.Part part : catalog.parts()) {
            page.write("<h3><a href=\"#teil-{}\">{}</a></h3>\n<ul>", anchor(part.name()), part.name());
            for (Catalog.Section section : part.sections()) {
                String title = section.title().replaceFirst("^" + Pattern.quote(part.name()) + "[\\s,:–]+", "");
                page.write("<li><a href=\"#datei-{}\">{}</a></li>", anchor(section.file()), title);
            }
            page.write("</ul>");
        }
        page.write("</nav>");
    }

    private void rule(Catalog.Entry entry) {
        String fundstelle = Phrases.fundstelle(entry.rule());
        String id = anchor(fundstelle);
        for (int number = 2; !usedIds.add(id); number++) {
            id = anchor(fundstelle) + "_" + number;
        }
        page.write("<article id=\"{}\">\n<h4>{}</h4>", id, entry.rule().name());
        page.paragraph(entry.comment());
        page.write(
                "<dl><dt>Fundstelle</dt><dd><a href=\"#{}\">{}</a></dd><dt>Geltung</dt><dd>{}</dd><dt>Datei</dt><dd><code>{}</code></dd></dl>",
                id,
                fundstelle,
                entry.geltung(),
                Phrases.location(entry.rule()));
        page.write("<pre>{}</pre>", entry.rule().text());
        if (catalog.scenariosRan()) {
            scenarios(entry.scenarios());
        }
        page.write("</article>");
    }

    private void scenarios(List<Scenario> all) {
        if (all.isEmpty()) {
            page.write("<p class=\"vermerk\">Die Regel {}.</p>", Phrases.fires(all));
            return;
        }
        page.write("<details><summary>Die Regel {}</summary><ul>", Phrases.fires(all));
        all.stream()
                .limit(limit)
                .forEach(scenario -> page.write(
                        "<li>{} <code class=\"leise\">{}</code></li>", scenario.name(), scenario.location()));
        if (all.size() > limit) {
            page.write("<li class=\"leise\">{}</li>", Phrases.further(all.size() - limit));
        }
        page.write("</ul></details>");
    }
}
