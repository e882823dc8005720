package de.pegelrecht.regelwerk.pruefung.entwurf;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Drafts what a permit fixes for a case that passes. */
public final class Nebenbestimmungen {
    /** Sentences that stand once for all the sources they fit, after those about a single source. */
    private static final Set<Baustein> GEMEINSAM = EnumSet.range(Baustein.FEIERTAGE, Baustein.BETRIEBSFLAECHE);

    private final Wortlaute wortlaute;
    private final List<String> punkte = new ArrayList<>();

    private Nebenbestimmungen(Wortlaute wortlaute) {
        this.wortlaute = wortlaute;
    }

    public static Optional<Textentwurf> von(
            Wortlaute wortlaute,
            List<EntschiedeneZeile> zeilen,
            double schritt,
            List<Voraussetzung> voraussetzungen,
            List<Vermerk> auflagen) {
        Nebenbestimmungen entwurf = new Nebenbestimmungen(wortlaute);
        entwurf.hoechstwerte(zeilen, schritt);
        entwurf.voraussetzungen(voraussetzungen);
        auflagen.forEach(entwurf::auflage);
        if (!entwurf.punkte.isEmpty()) {
            entwurf.punkt(Baustein.WIE_BESCHRIEBEN, Map.of());
        }
        return wortlaute
                .satz(Baustein.NEBENBESTIMMUNGEN_TITEL)
                .filter(titel -> !entwurf.punkte.isEmpty())
                .map(titel -> new Textentwurf(
                        Textentwurf.Art.NEBENBESTIMMUNGEN,
                        titel,
                        wortlaute.satz(Baustein.NEBENBESTIMMUNGEN_EINLEITUNG).orElse(""),
                        List.copyOf(entwurf.punkte)));
    }

    private void hoechstwerte(List<EntschiedeneZeile> zeilen, double schritt) {
        Map<Gegenstand, Map<Baustein, List<String>>> werte = new LinkedHashMap<>();
        Map<Pruefpunkt, Double> bescheide = new HashMap<>();
        zeilen.stream()
                .filter(zeile -> zeile.punkt().groesse() == Groesse.BESCHEID && zeile.urteil() == Urteil.ERFUELLT)
                .forEach(zeile -> bescheide.put(
                        zeile.punkt().stelle().beurteilungspegel(),
                        requireNonNull(zeile.pruefung().richtwert()).doubleValue()));
        for (EntschiedeneZeile zeile : zeilen) {
            Pruefpunkt punkt = zeile.punkt();
            if ((zeile.mittelwert() || punkt.groesse() == Groesse.SPITZENPEGEL)
                    && Double.isFinite(zeile.eigen())
                    && EntschiedeneZeile.bestanden(zeile.urteil())) {
                double pegel = Math.min(
                        bescheide.getOrDefault(punkt, Double.POSITIVE_INFINITY),
                        hingenommen(zeile) ? aufgerundet(zeile.eigen()) : hoechstwert(zeile, schritt));
                werte.computeIfAbsent(punkt.ort(), neu -> new EnumMap<>(Baustein.class))
                        .computeIfAbsent(baustein(zeile), neu -> new ArrayList<>())
                        .add((punkt.selten() ? "bei seltenen Ereignissen " : "")
                                + punkt.zeit().text() + " " + Funktionen.db(pegel));
            }
        }
        werte.forEach((ort, jeGroesse) -> jeGroesse.forEach((baustein, liste) ->
                punkt(baustein, Map.of("ort", German.quote(ort.id()), "werte", German.list(liste)))));
    }

    /** A level that is merely tolerated, without a limit of its own, must not become the permitted one. */
    private static boolean hingenommen(EntschiedeneZeile zeile) {
        return zeile.urteil() == Urteil.BEDINGT_ERFUELLT && Double.isInfinite(zeile.spielraum());
    }

    private static Baustein baustein(EntschiedeneZeile zeile) {
        if (hingenommen(zeile)) {
            return zeile.mittelwert() ? Baustein.HINGENOMMENER_BEURTEILUNGSPEGEL : Baustein.HINGENOMMENER_SPITZENPEGEL;
        }
        return zeile.mittelwert() ? Baustein.HOECHSTER_BEURTEILUNGSPEGEL : Baustein.HOECHSTER_SPITZENPEGEL;
    }

    /** The highest step with which the row still passes, or else the level that it has passed with. */
    private static double hoechstwert(EntschiedeneZeile zeile, double schritt) {
        double spielraum = Double.isFinite(zeile.spielraum()) ? zeile.spielraum() : 0;
        double stufe = Math.floor(Dezibel.runde((zeile.eigen() + spielraum) / schritt, 6)) * schritt;
        if (stufe >= zeile.eigen()) {
            return stufe;
        }
        // A whole step more would give away what the Vorbelastung has left no room for.
        BigDecimal richtwert = zeile.pruefung().richtwert();
        return Math.min(
                aufgerundet(zeile.eigen()), richtwert == null ? Double.POSITIVE_INFINITY : richtwert.doubleValue());
    }

    /** A ceiling below the level that passed would contradict the result. */
    private static double aufgerundet(double pegel) {
        return Math.ceil(Dezibel.runde(10 * pegel, 1)) / 10;
    }

    private void voraussetzungen(List<Voraussetzung> alle) {
        Map<Voraussetzung, List<String>> gemeinsame = new LinkedHashMap<>();
        for (Voraussetzung eine : alle) {
            if (GEMEINSAM.contains(eine.baustein())) {
                gemeinsame
                        .computeIfAbsent(new Voraussetzung(eine.baustein(), "", eine.werte()), neu -> new ArrayList<>())
                        .add(eine.quelle());
            } else {
                voraussetzung(eine, List.of(eine.quelle()));
            }
        }
        gemeinsame.entrySet().stream()
                .sorted(Comparator.comparing(eine -> eine.getKey().baustein()))
                .forEach(eine -> voraussetzung(eine.getKey(), eine.getValue()));
    }

    private void voraussetzung(Voraussetzung eine, List<String> quellen) {
        boolean ersetzt = eine.baustein() == Baustein.BETRIEBSZEIT && !wortlaute.hat(Baustein.BETRIEBSZEIT);
        punkt(
                ersetzt ? Baustein.NUTZUNGSZEIT : eine.baustein(),
                (quellen.contains("") ? eine : eine.mit("quelle", German.list(quellen))).werte());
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
                        German.list(auflage.betrifft())));
    }

    private void punkt(Baustein baustein, Map<String, String> werte) {
        wortlaute.satz(baustein, werte).ifPresent(punkte::add);
    }
}
