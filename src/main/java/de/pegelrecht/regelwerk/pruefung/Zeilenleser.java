package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Bauphase;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Teilflaechenpegel;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Ausnahme;
import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Entscheidung;
import de.pegelrecht.fakten.Gesamtbelastung;
import de.pegelrecht.fakten.Grenze;
import de.pegelrecht.fakten.Grund;
import de.pegelrecht.fakten.LautesterPunkt;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.MassgeblicheTeilflaeche;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.PhaseUeberschritten;
import de.pegelrecht.fakten.Phasenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.fakten.Richtwert;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Sonderrichtwert;
import de.pegelrecht.fakten.Vergleichspegel;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.regelwerk.pruefung.zeile.Zeilenfakten;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes a row of the result from its facts, and checks that exactly one rule decided it. */
record Zeilenleser(Zeilenfakten zeile, Session sitzung) {
    /** Empty where no row was asked for and no rule saw a need for one. */
    Optional<EntschiedeneZeile> befund(Vermerke vermerke, double schritt) {
        Optional<Double> richtwert = eindeutig(Sonderrichtwert.class, Grenze::wert, "Richtwerte")
                .or(() -> eindeutig(Richtwert.class, Grenze::wert, "Richtwerte"));
        if (!zeile.erscheint()) {
            return Optional.empty();
        }
        Entscheidung entscheidung = entscheidung();
        Grund grund = entscheidung.grund();
        grund.folgen().forEach(vermerke::nimm);
        if (grund.urteil() == Urteil.OFFEN) {
            // Ask for everything at once, not only for what the deciding ground lacks.
            zeile.alle(Grund.class).forEach(einer -> einer.fragen().forEach(vermerke::nimm));
            zeile.alle(Ausnahme.class).forEach(eine -> eine.grund().fragen().forEach(vermerke::nimm));
        }
        Optional<Anlagenpegel> pegel = zeile.einer(Anlagenpegel.class);
        Pruefpunkt punkt = zeile.punkt();
        boolean immissionsort = punkt.ort() instanceof Ort;
        Pruefung pruefung = new Pruefung(
                immissionsort ? punkt.ort().id() : null,
                immissionsort ? null : punkt.ort().id(),
                immissionsort ? punkt.zeit() : null,
                punkt.groesse(),
                punkt.selten(),
                pegel(pegel.map(Anlagenpegel::wert), schritt),
                pegel(eindeutig(Gesamtbelastung.class, Vergleichspegel::ungerundet, "Pegel"), schritt),
                zahl(eindeutig(Eigenpegel.class, Vergleichspegel::gerundet, "Pegel"), 0),
                zahl(eindeutig(Gesamtbelastung.class, Vergleichspegel::gerundet, "Pegel"), 0),
                zahl(richtwert, 0),
                grund.urteil(),
                grund.satz().regel().fundstelle(),
                grund.satz().text(),
                pegel.map(Anlagenpegel::zeitraum)
                        .filter(text -> !text.isEmpty())
                        .orElse(null),
                pegel.flatMap(einer -> zeile.einer(LautesterPunkt.class))
                        .map(LautesterPunkt::lage)
                        .orElse(null),
                pegel.map(Zeilenleser::teilpegel).orElse(List.of()),
                bauphasen(),
                teilflaeche(schritt),
                null,
                null,
                sitzung.herleitung(entscheidung));
        return Optional.of(EntschiedeneZeile.von(zeile, pruefung, grund, schritt));
    }

    private Entscheidung entscheidung() {
        List<Entscheidung> alle = zeile.alle(Entscheidung.class);
        if (alle.isEmpty()) {
            String beteiligt = sitzung.facts().rules(zeile.fakten());
            throw new RegelnFehlerhaft("Keine Regel entscheidet die Prüfung " + bezeichnung() + "."
                    + (beteiligt.isEmpty() ? "" : " Bis dahin galten: " + beteiligt + ".")
                    + " Ergänzen Sie eine Regel, die diesen Fall erfasst.");
        }
        Grund grund = alle.get(0).grund();
        for (Entscheidung weitere : alle) {
            Satz satz = weitere.grund().satz();
            if (!satz.regel().equals(grund.satz().regel())
                    || !satz.text().equals(grund.satz().text())) {
                throw new RegelnFehlerhaft("Die Prüfung " + bezeichnung() + " wird mehrfach entschieden, von "
                        + Regel.liste(
                                alle.stream().map(eine -> eine.grund().satz().regel()))
                        + ". Tragen Sie die Regeln in rangfolge.drl ein oder grenzen Sie ihre Bedingungen ab.");
            }
        }
        if (alle.get(0).bestanden() && zeile.hat(Luecke.class)) {
            throw new RegelnFehlerhaft(
                    "Die Regel " + grund.satz().regel().text() + " lässt die Prüfung " + bezeichnung()
                            + " bestehen, obwohl ein Pegel unbekannt ist. Stellen Sie unbekannt.drl wieder her.");
        }
        return alle.get(0);
    }

    private <T extends Punktbezogen> Optional<Double> eindeutig(Class<T> typ, ToDoubleFunction<T> wert, String was) {
        List<T> alle = zeile.alle(typ);
        for (T fakt : alle) {
            if (wert.applyAsDouble(fakt) != wert.applyAsDouble(alle.get(0))) {
                throw new RegelnFehlerhaft("Für die Prüfung " + bezeichnung() + " gelten verschiedene " + was
                        + ", gesetzt von " + sitzung.facts().rules(alle)
                        + ". Prüfen Sie, ob sich Regeln oder Tabellenzeilen"
                        + " überschneiden.");
            }
        }
        return alle.isEmpty() ? Optional.empty() : Optional.of(wert.applyAsDouble(alle.get(0)));
    }

    private @Nullable List<Bauphase> bauphasen() {
        List<PhaseUeberschritten> zuLaut = zeile.alle(PhaseUeberschritten.class);
        List<Bauphase> alle = zeile.alle(Phasenpegel.class).stream()
                .sorted(Comparator.comparingInt(Phasenpegel::nummer))
                .map(phase -> new Bauphase(
                        phase.name(),
                        zahl(Optional.of(phase.wert()).filter(Double::isFinite), 1),
                        phase.vollstaendig(),
                        zuLaut.contains(new PhaseUeberschritten(phase.punkt(), phase.nummer())),
                        phase.massgeblich()))
                .toList();
        return alle.isEmpty() ? null : alle;
    }

    private @Nullable Teilflaechenpegel teilflaeche(double schritt) {
        return zeile.einer(MassgeblicheTeilflaeche.class)
                .map(eine -> new Teilflaechenpegel(
                        eine.id(),
                        requireNonNull(pegel(Optional.of(eine.pegel()), schritt)),
                        zahl(eine.gerundet(), 0),
                        zahl(Optional.of(eine.kontingent()).filter(Double::isFinite), 0)))
                .orElse(null);
    }

    private String bezeichnung() {
        return German.quote(
                zeile.punkt().stelle().text() + ", " + zeile.punkt().groesse().text());
    }

    private static List<Teilpegel> teilpegel(Anlagenpegel pegel) {
        double summe = Dezibel.summe(
                pegel.anteile().stream().mapToDouble(Anlagenpegel.Anteil::pegel).toArray());
        return pegel.anteile().stream()
                .sorted(Comparator.comparingDouble(Anlagenpegel.Anteil::pegel).reversed())
                .map(anteil -> new Teilpegel(
                        anteil.quelle(),
                        zahl(anteil.pegel(), 1),
                        pegel.groesse() == Groesse.SPITZENPEGEL
                                ? null
                                : zahl(Dezibel.runde(100 * Dezibel.energie(anteil.pegel() - summe), 1), 1)))
                .toList();
    }

    /** 20.497 is rated as 20, so it shows as 20.49 and not as 20.5. */
    private static @Nullable BigDecimal pegel(Optional<Double> wert, double schritt) {
        int stellen = schritt < 1 ? 1 : 0;
        return zahl(
                wert.map(db -> Dezibel.runde(Dezibel.runde(db, 2), stellen) > Dezibel.runde(db, stellen)
                        ? Dezibel.runde(db, 2) - 0.01
                        : db),
                1);
    }

    private static @Nullable BigDecimal zahl(Optional<Double> wert, int mindestensStellen) {
        return wert.map(zahl -> zahl(zahl, mindestensStellen)).orElse(null);
    }

    /** To 0.01, without trailing zeros beyond the given decimals: 37.0 for a level, 40 for a limit. */
    private static BigDecimal zahl(double wert, int mindestensStellen) {
        BigDecimal zahl =
                BigDecimal.valueOf(Math.round(Dezibel.runde(wert, 2) * 100), 2).stripTrailingZeros();
        return zahl.setScale(Math.max(mindestensStellen, zahl.scale()), RoundingMode.UNNECESSARY);
    }
}
