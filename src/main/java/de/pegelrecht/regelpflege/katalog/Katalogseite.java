package de.pegelrecht.regelpflege.katalog;

import de.pegelrecht.regelpflege.Szenario;
import de.pegelrecht.text.Spelling;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The catalogue as one HTML page. */
public final class Katalogseite {
    private static final int SZENARIEN = 8;

    private final Katalog katalog;
    private final int hoechstens;
    private final Seite seite;
    private final Set<String> vergeben = new HashSet<>();

    private Katalogseite(Katalog katalog, String titel, boolean ausfuehrlich) {
        this.katalog = katalog;
        hoechstens = ausfuehrlich ? Integer.MAX_VALUE : SZENARIEN;
        seite = new Seite(titel, katalog.vermerk());
    }

    public static String von(Katalog katalog, boolean ausfuehrlich) {
        return new Katalogseite(katalog, "Regelkatalog", ausfuehrlich).schreibe("#inhalt");
    }

    /** The rules that cite one clause, with a link to where the whole catalogue is served. */
    public static String auszug(Katalog katalog, String fundstelle, String gesamt) {
        return new Katalogseite(katalog.mitAnker(anker(fundstelle)), fundstelle, false)
                .schreibe(gesamt + "#" + anker(fundstelle));
    }

    /** The id of the first rule that cites this clause: "TA Lärm Nr. 6.5" has "ta-laerm-nr-6-5". */
    public static String anker(String fundstelle) {
        return Arrays.stream(fundstelle.replace("§", " par ").split("[^\\p{L}\\d]+", -1))
                .filter(wort -> !wort.isEmpty())
                .map(Spelling::normalized)
                .collect(Collectors.joining("-"));
    }

    private String schreibe(String zurueck) {
        boolean ganz = zurueck.startsWith("#");
        seite.schreibe(
                "<p class=\"leise\">{}. Die Erläuterungen geben die Vorschriften sinngemäß wieder; maßgeblich ist der amtliche Text.</p>",
                Wortwahl.gezaehlt(katalog.eintraege().size(), "Regel", "Regeln"));
        if (ganz) {
            inhalt();
        }
        for (Katalog.Teil teil : katalog.teile()) {
            seite.schreibe("<section>\n<h2 id=\"teil-{}\">{}</h2>", anker(teil.name()), teil.name());
            for (Katalog.Abschnitt abschnitt : teil.abschnitte()) {
                seite.schreibe("<h3 id=\"datei-{}\">{}</h3>", anker(abschnitt.datei()), abschnitt.titel());
                seite.absatz(abschnitt.wortlaut());
                abschnitt.eintraege().forEach(this::regel);
                seite.schreibe(
                        "<p class=\"zurueck\"><a href=\"{}\">{}</a></p>",
                        zurueck,
                        ganz ? "Zum Inhalt" : "Zum ganzen Regelkatalog");
            }
            seite.schreibe("</section>");
        }
        return seite.fertig();
    }

    private void inhalt() {
        seite.schreibe("<nav aria-labelledby=\"inhalt\">\n<h2 id=\"inhalt\">Inhalt</h2>");
        for (Katalog.Teil teil : katalog.teile()) {
            seite.schreibe("<h3><a href=\"#teil-{}\">{}</a></h3>\n<ul>", anker(teil.name()), teil.name());
            for (Katalog.Abschnitt abschnitt : teil.abschnitte()) {
                String titel = abschnitt.titel().replaceFirst("^" + Pattern.quote(teil.name()) + "[\\s,:–]+", "");
                seite.schreibe("<li><a href=\"#datei-{}\">{}</a></li>", anker(abschnitt.datei()), titel);
            }
            seite.schreibe("</ul>");
        }
        seite.schreibe("</nav>");
    }

    private void regel(Katalog.Eintrag eintrag) {
        String fundstelle = Wortwahl.fundstelle(eintrag.regel());
        String id = anker(fundstelle);
        for (int nummer = 2; !vergeben.add(id); nummer++) {
            id = anker(fundstelle) + "_" + nummer;
        }
        seite.schreibe("<article id=\"{}\">\n<h4>{}</h4>", id, eintrag.regel().name());
        seite.absatz(eintrag.wortlaut());
        seite.schreibe(
                "<dl><dt>Fundstelle</dt><dd><a href=\"#{}\">{}</a></dd><dt>Geltung</dt><dd>{}</dd><dt>Datei</dt><dd><code>{}</code></dd></dl>",
                id,
                fundstelle,
                eintrag.geltung(),
                Wortwahl.ort(eintrag.regel()));
        seite.schreibe("<pre>{}</pre>", eintrag.regel().text());
        if (katalog.belegt()) {
            szenarien(eintrag.szenarien());
        }
        seite.schreibe("</article>");
    }

    private void szenarien(List<Szenario> alle) {
        if (alle.isEmpty()) {
            seite.schreibe("<p class=\"vermerk\">Die Regel {}.</p>", Wortwahl.greift(alle));
            return;
        }
        seite.schreibe("<details><summary>Die Regel {}</summary><ul>", Wortwahl.greift(alle));
        alle.stream()
                .limit(hoechstens)
                .forEach(szenario -> seite.schreibe(
                        "<li>{} <code class=\"leise\">{}</code></li>",
                        szenario.name(),
                        Wortwahl.ort(szenario, szenario.zeile())));
        if (alle.size() > hoechstens) {
            seite.schreibe("<li class=\"leise\">{}</li>", Wortwahl.weitere(alle.size() - hoechstens));
        }
        seite.schreibe("</ul></details>");
    }
}
