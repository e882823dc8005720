package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben.Stand;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.Berichtsauftrag;
import de.pegelrecht.fakten.Berichtspflicht;
import de.pegelrecht.fakten.Berichtsteil;
import de.pegelrecht.fall.Ermittlung;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.listing.ValueText;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSet;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.text.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Asks the rules what a report must hold, and looks each duty up in the case and its result. */
public record Berichtslauf(Ergebnis ergebnis, Eingabe fall, Lageskizze skizze) {
    /** Only a report loads these rules. */
    public static final List<String> REGELORDNER = List.of("bericht");

    private static final String IN_EINGABEN = "siehe Anlage „Eingaben“";
    private static final String[] MESSUNGEN = {
        "immissionsorte.messung",
        "quellen.messung",
        "quellen.messwerte",
        "ersatzmessungen",
        "quellen.laeq_messungen",
        "quellen.lafteq_messungen"
    };
    private static final String[] LEISTUNGEN = {
        "quellen.lwa",
        "quellen.katalog",
        "quellen.lwa_1h",
        "quellen.lwa_messung",
        "quellen.lw_oktav",
        "quellen.lwa_je_m",
        "quellen.lwa_je_m2",
        "quellen.bauteil"
    };

    private record Beleg(Stand stand, String text) {}

    public Berichtsangaben angaben(RuleRepository regeln, Kopf kopf) {
        RuleSet regelsatz = regeln.ruleSet(REGELORDNER);
        boolean messung = kopf.ermittlung() == Ermittlung.MESSUNG || fall.hat(MESSUNGEN);
        try (Session sitzung = regelsatz.newSession()) {
            // A regulation that does not apply asks for no report either.
            if (ergebnis.ergebnis() != Urteil.NICHT_ANWENDBAR) {
                sitzung.insert(new Berichtsauftrag(
                        ergebnis.regelwerk(),
                        !messung || fall.hat(LEISTUNGEN),
                        fall.wert("prognose.verfahren")
                                .filter(KeyLabel.value(Prognoseverfahren.ISO_9613_2)::equals)
                                .isPresent(),
                        messung));
            }
            sitzung.fire();
            return new Berichtsangaben(
                    sitzung.facts().all(Berichtspflicht.class).stream()
                            .sorted(Comparator.comparing((Berichtspflicht pflicht) ->
                                            pflicht.satz().regel().fundstelle())
                                    .thenComparing(Berichtspflicht::teil)
                                    .thenComparing(pflicht -> pflicht.satz().text()))
                            .map(this::angabe)
                            .toList(),
                    regelsatz.checksum(),
                    regelsatz.edited());
        }
    }

    private Berichtsangaben.Angabe angabe(Berichtspflicht pflicht) {
        Beleg beleg = fall.wert("bericht." + Spelling.ofConstant(pflicht.teil()))
                .map(text -> new Beleg(Stand.VORHANDEN, text))
                .orElseGet(() -> ausEingaben(pflicht.teil()));
        return new Berichtsangaben.Angabe(
                pflicht.satz().regel().fundstelle(), pflicht.satz().text(), beleg.stand(), beleg.text());
    }

    private Beleg ausEingaben(Berichtsteil teil) {
        return switch (teil) {
            case VERFAHREN ->
                beleg(
                        fall.hat(LEISTUNGEN) || fall.hat("immissionsorte.messung"),
                        !ohneBerechnung(),
                        "siehe Anlage „Herleitung“",
                        "nur für die hier berechneten Pegel");
            case BETRIEBSABLAUF ->
                beleg(
                        fall.hat("quellen.betrieb", "quellen.betriebsdauer", "immissionsorte.messung.betrieb"),
                        false,
                        IN_EINGABEN,
                        "nur Betriebszeiten");
            case LAGEPLAN ->
                beleg(
                        !skizze.objekte().isEmpty(),
                        skizze.ohneLage().isEmpty() && fall.hat("quellen"),
                        "siehe Abschnitt „Lageplan“",
                        "nicht alle Quellen und Orte haben Koordinaten");
            case QUELLEN ->
                beleg(
                        fall.hat("quellen"),
                        fall.eintraege("quellen").stream().allMatch(quelle -> quelle.hat("betrieb", "betriebsdauer")),
                        IN_EINGABEN,
                        "nicht jede Quelle nennt ihre Zeiten");
            case HINDERNISSE ->
                beleg(fall.hat("hindernisse", "gelaende", "quellen.bewuchs", "quellen.bebauung"), IN_EINGABEN);
            case ORTSLAGE ->
                beleg(
                        fall.hat("immissionsorte.lage", "immissionsorte.gebaeude"),
                        fall.eintraege("immissionsorte").stream().allMatch(Berichtslauf::hatHoehe),
                        IN_EINGABEN,
                        "nicht jeder Ort hat Lage und Höhe");
            case ERSATZMESSUNG ->
                beleg(
                        fall.hat("ersatzmessungen", "quellen.lwa_messung"),
                        false,
                        IN_EINGABEN,
                        "nur Messwerte, nicht die Wahl des Verfahrens und der Messorte");
            case MESSWERTE ->
                beleg(
                        fall.hat(MESSUNGEN),
                        fall.eintraege("quellen").stream()
                                .allMatch(quelle ->
                                        quelle.hat("messung", "messwerte", "laeq_messungen", "lafteq_messungen")),
                        IN_EINGABEN,
                        "nicht für jede Quelle");
            default -> ausErgebnis(teil);
        };
    }

    private Beleg ausErgebnis(Berichtsteil teil) {
        String pruefungen = "siehe Abschnitt „Prüfungen“";
        return switch (teil) {
            case MESSZEIT ->
                beleg(
                        ergebnis.messungen() != null,
                        fall.eintraege("immissionsorte").stream().allMatch(ort -> ort.hat("messung")),
                        "siehe Anlage „Messung nach Tagen“",
                        "nicht für jeden Ort");
            case TEILPEGEL ->
                beleg(
                        zeilen(Groesse.BEURTEILUNGSPEGEL).anyMatch(Berichtslauf::mitTeilpegeln),
                        zeilen(Groesse.BEURTEILUNGSPEGEL).allMatch(Berichtslauf::mitTeilpegeln),
                        "siehe Anlage „Teilpegel“",
                        "nicht für jede Prüfung");
            case DAEMPFUNG ->
                beleg(
                        fall.hat(LEISTUNGEN)
                                && zeilen(Groesse.BEURTEILUNGSPEGEL).anyMatch(Berichtslauf::mitTeilpegeln),
                        !ohneBerechnung(),
                        ergebnis.schallwege() == null
                                ? "siehe Anlage „Teilpegel“"
                                : "siehe Anlagen „Teilpegel“ und „Schallwege“",
                        "nur für die hier berechneten Pegel");
            case BEURTEILUNGSPEGEL ->
                beleg(
                        zeilen(Groesse.BEURTEILUNGSPEGEL).anyMatch(zeile -> zeile.pegel() != null),
                        zeilen(Groesse.BEURTEILUNGSPEGEL)
                                .allMatch(zeile -> zeile.pegel() != null && zeile.ergebnis() != Urteil.OFFEN),
                        pruefungen,
                        "Prüfungen sind offen");
            case SPITZENPEGEL ->
                beleg(
                        zeilen(Groesse.SPITZENPEGEL).anyMatch(zeile -> zeile.pegel() != null),
                        zeilen(Groesse.SPITZENPEGEL).allMatch(zeile -> zeile.pegel() != null),
                        pruefungen,
                        "nicht für jede Prüfung");
            default -> new Beleg(Stand.NICHT_ANGEGEBEN, "");
        };
    }

    /** Some level is taken from elsewhere, by a method that the case does not show. */
    private boolean ohneBerechnung() {
        return fall.hat("immissionsorte.beurteilungspegel", "quellen.laeq");
    }

    private Stream<Pruefung> zeilen(Groesse groesse) {
        return ergebnis.pruefungen().stream().filter(zeile -> zeile.groesse() == groesse);
    }

    private static boolean mitTeilpegeln(Pruefung zeile) {
        return !zeile.teilpegel().isEmpty();
    }

    private static boolean hatHoehe(Eingabe ort) {
        return ort.hat("gebaeude")
                || ort.wert("lage")
                        .filter(lage -> lage.contains(ValueText.HEIGHT))
                        .isPresent();
    }

    private static Beleg beleg(boolean vorhanden, String wo) {
        return beleg(vorhanden, true, wo, "");
    }

    private static Beleg beleg(boolean vorhanden, boolean ganz, String wo, String mangel) {
        return !vorhanden
                ? new Beleg(Stand.NICHT_ANGEGEBEN, "")
                : ganz ? new Beleg(Stand.VORHANDEN, wo) : new Beleg(Stand.UNVOLLSTAENDIG, mangel + "; " + wo);
    }
}
