package de.pegelrecht.regelpflege.katalog;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.regelpflege.Szenario;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelpflege.Testlauf;
import de.pegelrecht.text.ControlCharacters;
import java.util.List;

/** The catalogue and a test run as plain text. */
public final class Textform {
    private static final int BREITE = 100;
    private static final int FEHLSCHLAEGE = 20;
    private static final int SZENARIEN = 8;

    private final StringBuilder text = new StringBuilder();

    private Textform(String vermerk) {
        if (!vermerk.isEmpty()) {
            absatz("", vermerk).zeile("");
        }
    }

    /** Every rule in a few lines. */
    public static String liste(Katalog katalog, boolean ausfuehrlich) {
        return katalog(katalog, false, ausfuehrlich ? Integer.MAX_VALUE : 1);
    }

    /** Every rule with its text. */
    public static String regeln(Katalog katalog, boolean ausfuehrlich) {
        return katalog(katalog, true, ausfuehrlich ? Integer.MAX_VALUE : SZENARIEN);
    }

    private static String katalog(Katalog katalog, boolean mitText, int szenarien) {
        Textform form = new Textform(katalog.vermerk());
        for (Katalog.Teil teil : katalog.teile()) {
            form.zeile(teil.name()).zeile("=".repeat(teil.name().length())).zeile("");
            for (Katalog.Abschnitt abschnitt : teil.abschnitte()) {
                form.absatz("", abschnitt.titel())
                        .zeile("-".repeat(Math.min(BREITE, abschnitt.titel().length())));
                form.absatz("", abschnitt.wortlaut()).zeile("");
                for (Katalog.Eintrag eintrag : abschnitt.eintraege()) {
                    form.kopf(eintrag);
                    if (katalog.belegt()) {
                        form.szenarien(eintrag.szenarien(), szenarien);
                    }
                    if (mitText) {
                        form.zeile("").block("    ", eintrag.regel().text());
                    }
                    form.zeile("");
                }
            }
        }
        return form.zeile(Wortwahl.gezaehlt(katalog.eintraege().size(), "Regel", "Regeln"))
                .text
                .toString();
    }

    private void kopf(Katalog.Eintrag eintrag) {
        zeile("  " + Wortwahl.fundstelle(eintrag.regel()) + ": "
                + eintrag.regel().name());
        absatz("    ", eintrag.wortlaut());
        absatz("    ", "Geltung: " + eintrag.geltung());
        zeile("    Datei: " + Wortwahl.ort(eintrag.regel()));
    }

    private void szenarien(List<Szenario> alle, int hoechstens) {
        zeile("    Die Regel " + Wortwahl.greift(alle)
                + (alle.isEmpty() ? "." : alle.size() > hoechstens ? ", darunter:" : ":"));
        alle.stream()
                .limit(hoechstens)
                .forEach(szenario ->
                        zeile("      " + Wortwahl.ort(szenario, szenario.zeile()) + "  " + szenario.name()));
    }

    /** The verdict stands last, where a terminal leaves it in sight. */
    public static String testlauf(Testlauf lauf, boolean ausfuehrlich) {
        Textform form = new Textform("");
        form.zeile(Wortwahl.abdeckung(lauf));
        lauf.ungedeckt().forEach(regel -> form.zeile("  " + Wortwahl.ort(regel) + "  " + regel.name()));
        form.zeile("");
        List<Szenarioergebnis> gescheitert = lauf.gescheitert();
        int gezeigt = ausfuehrlich ? gescheitert.size() : Math.min(FEHLSCHLAEGE, gescheitert.size());
        for (Szenarioergebnis ergebnis : gescheitert.subList(0, gezeigt)) {
            Szenarioergebnis.Fehlschlag fehler = requireNonNull(ergebnis.fehlschlag());
            Szenario szenario = ergebnis.szenario();
            form.zeile(Wortwahl.ort(szenario, fehler.zeile()) + ": " + fehler.schritt());
            form.zeile("  Szenario: " + szenario.name() + " (Zeile " + szenario.zeile() + ")");
            form.block("  ", fehler.meldung()).zeile("");
        }
        if (gezeigt < gescheitert.size()) {
            form.zeile("… " + Wortwahl.weitere(gescheitert.size() - gezeigt) + ".")
                    .zeile("");
        }
        return form.absatz("", lauf.vermerk()).zeile(Wortwahl.bilanz(lauf)).text.toString();
    }

    private Textform zeile(String zeile) {
        text.append(ControlCharacters.remove(zeile.replace("\t", "    ")).stripTrailing())
                .append('\n');
        return this;
    }

    private Textform block(String einzug, String zeilen) {
        zeilen.lines().forEach(zeile -> zeile(einzug + zeile));
        return this;
    }

    private Textform absatz(String einzug, String inhalt) {
        String rest = inhalt;
        while (!rest.isEmpty()) {
            int platz = BREITE - einzug.length();
            int ende = rest.length() <= platz ? -1 : rest.lastIndexOf(' ', platz);
            zeile(einzug + (ende <= 0 ? rest : rest.substring(0, ende)));
            rest = ende <= 0 ? "" : rest.substring(ende + 1);
        }
        return this;
    }
}
