package de.pegelrecht.regelpflege.katalog;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.regelpflege.Szenario;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelpflege.Testlauf;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A test run as one HTML page. */
public final class Testseite {
    private Testseite() {}

    public static String von(Testlauf lauf) {
        Seite seite = new Seite("Testbericht", lauf.vermerk());
        List<Szenarioergebnis> gescheitert = lauf.gescheitert();
        seite.schreibe(
                "<p class=\"bilanz {}\">{}</p>", gescheitert.isEmpty() ? "gut" : "schlecht", Wortwahl.bilanz(lauf));
        if (lauf.auswahl()) {
            seite.absatz("Gelaufen ist nur eine Auswahl der Szenarien.");
        }
        seite.absatz(Wortwahl.abdeckung(lauf));
        if (!gescheitert.isEmpty()) {
            seite.schreibe("<h2>Gescheiterte Szenarien</h2>");
            gescheitert.forEach(ergebnis -> fehlschlag(seite, ergebnis));
        }
        if (!lauf.ungedeckt().isEmpty()) {
            seite.schreibe("<h2>Regeln ohne Szenario</h2>\n<table>");
            seite.schreibe(
                    "<thead><tr><th scope=\"col\">Regel</th><th scope=\"col\">Fundstelle</th><th scope=\"col\">Datei</th></tr></thead>");
            lauf.ungedeckt()
                    .forEach(regel -> seite.schreibe(
                            "<tr><td>{}</td><td>{}</td><td><code>{}</code></td></tr>",
                            regel.name(),
                            Wortwahl.fundstelle(regel),
                            Wortwahl.ort(regel)));
            seite.schreibe("</table>");
        }
        dateien(seite, lauf);
        return seite.fertig();
    }

    private static void fehlschlag(Seite seite, Szenarioergebnis ergebnis) {
        Szenarioergebnis.Fehlschlag fehler = requireNonNull(ergebnis.fehlschlag());
        Szenario szenario = ergebnis.szenario();
        seite.schreibe(
                """
                <article class="schlecht">
                <h3>{}</h3>
                <dl><dt>Datei</dt><dd><code>{}</code> (Szenario in Zeile {})</dd><dt>Schritt</dt><dd>{}</dd><dt>Befund</dt><dd>{}</dd></dl>
                <details><summary>Alle Schritte</summary><pre>{}</pre></details>
                </article>""",
                szenario.name(),
                Wortwahl.ort(szenario, fehler.zeile()),
                szenario.zeile(),
                fehler.schritt(),
                fehler.meldung(),
                szenario.pickle().getSteps().stream()
                        .map(schritt -> schritt.getKeyword() + schritt.getText())
                        .collect(Collectors.joining("\n")));
    }

    private static void dateien(Seite seite, Testlauf lauf) {
        seite.schreibe("<h2>Alle Dateien</h2>\n<table>");
        seite.schreibe("<thead><tr><th scope=\"col\">Datei</th><th scope=\"col\" class=\"zahl\">Szenarien</th>"
                + "<th scope=\"col\" class=\"zahl\">gescheitert</th></tr></thead>");
        lauf.ergebnisse().stream()
                .collect(Collectors.groupingBy(
                        ergebnis -> ergebnis.szenario().datei(), TreeMap::new, Collectors.toList()))
                .forEach((datei, ergebnisse) -> {
                    long gescheitert = ergebnisse.stream()
                            .filter(ergebnis -> ergebnis.fehlschlag() != null)
                            .count();
                    seite.schreibe(
                            "<tr><td><code>{}</code></td><td class=\"zahl\">{}</td><td class=\"zahl{}\">{}</td></tr>",
                            datei,
                            ergebnisse.size(),
                            gescheitert > 0 ? " schlecht" : "",
                            gescheitert);
                });
        seite.schreibe("</table>");
    }
}
