package de.pegelrecht.schritte;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.text.Deutsch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Drafts what a permit fixes for a case that passes. */
final class Nebenbestimmungen {
    private final Wortlaute wortlaute;
    private final List<String> punkte = new ArrayList<>();

    private Nebenbestimmungen(Wortlaute wortlaute) {
        this.wortlaute = wortlaute;
    }

    static Optional<Textentwurf> von(
            Wortlaute wortlaute,
            List<Zeilenbefund> zeilen,
            double schritt,
            List<Betriebsangabe> quellen,
            List<Vermerk> auflagen) {
        Nebenbestimmungen entwurf = new Nebenbestimmungen(wortlaute);
        entwurf.hoechstwerte(zeilen, schritt);
        Set<String> gezaehlt = new HashSet<>();
        zeilen.forEach(zeile -> zeile.pruefung().teilpegel().forEach(teil -> gezaehlt.add(teil.quelle())));
        quellen.stream().filter(quelle -> gezaehlt.contains(quelle.quelle())).forEach(entwurf::betrieb);
        auflagen.forEach(entwurf::auflage);
        return wortlaute
                .satz(Baustein.NEBENBESTIMMUNGEN_TITEL)
                .filter(titel -> !entwurf.punkte.isEmpty())
                .map(titel -> new Textentwurf(
                        Textentwurf.Art.NEBENBESTIMMUNGEN,
                        titel,
                        wortlaute.satz(Baustein.NEBENBESTIMMUNGEN_EINLEITUNG).orElse(""),
                        List.copyOf(entwurf.punkte)));
    }

    private void hoechstwerte(List<Zeilenbefund> zeilen, double schritt) {
        Map<Gegenstand, Map<Baustein, List<String>>> werte = new LinkedHashMap<>();
        for (Zeilenbefund zeile : zeilen) {
            Pruefpunkt punkt = zeile.punkt();
            boolean mittel = punkt.groesse() == Groesse.BEURTEILUNGSPEGEL || punkt.groesse() == Groesse.KONTINGENT;
            if ((mittel || punkt.groesse() == Groesse.SPITZENPEGEL) && begrenzt(zeile)) {
                werte.computeIfAbsent(punkt.ort(), neu -> new EnumMap<>(Baustein.class))
                        .computeIfAbsent(
                                mittel ? Baustein.HOECHSTER_BEURTEILUNGSPEGEL : Baustein.HOECHSTER_SPITZENPEGEL,
                                neu -> new ArrayList<>())
                        .add((punkt.selten() ? "bei seltenen Ereignissen " : "")
                                + punkt.zeit().text() + " " + Funktionen.db(hoechstwert(zeile, schritt)));
            }
        }
        werte.forEach((ort, jeGroesse) -> jeGroesse.forEach((baustein, liste) ->
                punkt(baustein, Map.of("ort", Deutsch.zitat(ort.id()), "werte", Deutsch.liste(liste)))));
    }

    /** A level that is merely tolerated, without a limit of its own, must not become the permitted one. */
    private static boolean begrenzt(Zeilenbefund zeile) {
        return Double.isFinite(zeile.eigen())
                && (zeile.urteil() == Urteil.ERFUELLT
                        || (zeile.urteil() == Urteil.BEDINGT_ERFUELLT && !Double.isInfinite(zeile.spielraum())));
    }

    /** The highest step with which the row still passes, or else the level that it has passed with. */
    private static double hoechstwert(Zeilenbefund zeile, double schritt) {
        double spielraum = Double.isFinite(zeile.spielraum()) ? zeile.spielraum() : 0;
        double stufe = Math.floor(Dezibel.runde((zeile.eigen() + spielraum) / schritt, 6)) * schritt;
        if (stufe >= zeile.eigen()) {
            return stufe;
        }
        // Rounding up would give away what the Vorbelastung has left no room for.
        BigDecimal gewertet = zeile.pruefung().vergleichspegel();
        double genau = Dezibel.runde(zeile.eigen(), 1);
        return gewertet == null ? genau : Math.min(gewertet.doubleValue(), genau);
    }

    private void betrieb(Betriebsangabe angabe) {
        String quelle = Deutsch.zitat(angabe.quelle());
        if (!angabe.zeiten().isEmpty()) {
            punkt(Baustein.BETRIEBSZEIT, Map.of("quelle", quelle, "zeiten", String.join("; ", angabe.zeiten())));
        }
        angabe.schallleistung()
                .ifPresent(pegel -> punkt(
                        Baustein.SCHALLLEISTUNG,
                        Map.of("quelle", quelle, "pegel", Funktionen.db(Dezibel.runde(pegel, 1)))));
    }

    private void auflage(Vermerk auflage) {
        punkt(
                auflage.betrifft().isEmpty() ? Baustein.AUFLAGE : Baustein.AUFLAGE_MIT_BEZUG,
                Map.of(
                        "text",
                        auflage.text(),
                        "fundstelle",
                        auflage.fundstelle(),
                        "betrifft",
                        Deutsch.liste(auflage.betrifft())));
    }

    private void punkt(Baustein baustein, Map<String, String> werte) {
        wortlaute.satz(baustein, werte).ifPresent(punkte::add);
    }
}
