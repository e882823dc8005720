package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Laufpegel;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Phasenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.FehlendeSpitzen;
import de.pegelrecht.immission.Spitzenwerte;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.SpitzeUnterMittel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The highest Messwert of the night: that of any machine that is known to run, or a higher one stated for the place. */
record Nachtspitzen(
        Maschinenpegel pegel, List<Bauphasen.Abschnitt> abschnitte, Unterstellungen unterstellt, FactList fakten) {
    /** A machine at the point where it is loudest. {@code bekannt} is false if it can be louder than {@code wert}. */
    private record Spitze(Maschine maschine, Empfangspunkt punkt, double wert, boolean bekannt) {
        boolean ermittelt() {
            return wert != Dezibel.STILLE;
        }
    }

    Spitzenwerte werte(Stelle stelle, Punktsuche suche, List<Maschine> laufende, Ortspegel eigene, boolean hoerbar) {
        Pruefpunkt punkt = stelle.spitzenpegel();
        List<Spitze> spitzen = laufende.stream()
                .map(maschine -> spitze(maschine, stelle.zeit(), suche))
                .toList();
        FehlendeSpitzen fehlende = new FehlendeSpitzen(fakten, unterstellt);
        Optional<Double> angegeben = eigene.spitzenpegel().pegel(stelle.zeit());
        double vermutet = fehlende.vermute(laufpegel(stelle, spitzen, eigene));
        Optional<Spitze> hoechste = hoechste(spitzen);
        spitzen.forEach(spitze -> unterMittel(spitze).ifPresent(fakten::addOnce));
        List<String> ohne = spitzen.stream()
                .filter(spitze -> !spitze.bekannt() && unterMittel(spitze).isEmpty())
                .map(spitze -> spitze.maschine().text())
                .toList();
        List<Luecke> luecken = spitzen.stream()
                .filter(spitze -> angegeben.isEmpty() && hoechste.isPresent() && !spitze.ermittelt())
                .filter(spitze -> !angaben(spitze).messwerte().isEmpty()
                        || angaben(spitze).lwaMax() != null)
                .flatMap(spitze -> pegel.luecken(spitze.maschine(), punkt, spitze.punkt()).stream())
                .toList();
        if (hoerbar && angegeben.isEmpty() && (hoechste.isEmpty() || !ohne.isEmpty())) {
            fehlende.nenne(stelle, ohne);
        }
        hoechste.ifPresent(eine -> suche.nenne(punkt, eine.punkt(), List.of(eine.maschine())));
        return new Spitzenwerte(
                stelle,
                hoechste.map(eine -> zeile(punkt, eine, spitzen)),
                !spitzen.stream().allMatch(Spitze::bekannt),
                angegeben.map(Pegelangabe::new),
                vermutet,
                luecken);
    }

    private Spitze spitze(Maschine maschine, Zeit zeit, Punktsuche suche) {
        ToDoubleFunction<Empfangspunkt> naehe =
                einer -> einer.daempfung(maschine, true).map(db -> -db).orElse(0.0);
        Empfangspunkt punkt = suche.lautester(naehe, naehe);
        Optional<Double> wert = pegel.spitze(maschine, punkt)
                .filter(db -> pegel.angaben(maschine).stunden(zeit).isPresent());
        return new Spitze(
                maschine, punkt, wert.orElse(Dezibel.STILLE), wert.isPresent() && pegel.spitzeBekannt(maschine, punkt));
    }

    private Zeilenpegel zeile(Pruefpunkt punkt, Spitze hoechste, List<Spitze> spitzen) {
        List<Phasenpegel> phasen = new ArrayList<>();
        String zeitraum = "";
        for (int nummer = 0; nummer < abschnitte.size(); nummer++) {
            Bauphasen.Abschnitt abschnitt = abschnitte.get(nummer);
            List<Spitze> eigene = spitzen.stream()
                    .filter(spitze -> abschnitt.umfasst(angaben(spitze)))
                    .toList();
            // Peaks do not add up, so phases that overlap bring nothing new.
            if (abschnitt.phasen().size() == 1 && !eigene.isEmpty()) {
                boolean massgeblich = zeitraum.isEmpty() && eigene.contains(hoechste);
                zeitraum = massgeblich ? abschnitt.text() : zeitraum;
                Optional<Spitze> hier = hoechste(eigene);
                phasen.add(new Phasenpegel(
                        punkt,
                        nummer,
                        abschnitt.name(),
                        hier.map(Spitze::wert).orElse(Dezibel.STILLE),
                        hier.map(eine -> eine.maschine().id()).orElse(""),
                        eigene.stream().allMatch(Spitze::bekannt),
                        massgeblich));
            }
        }
        List<Anlagenpegel.Anteil> anteile = spitzen.stream()
                .filter(Spitze::ermittelt)
                .map(spitze -> new Anlagenpegel.Anteil(spitze.maschine().id(), spitze.wert()))
                .toList();
        return new Zeilenpegel(
                new Anlagenpegel(punkt, hoechste.wert(), Herkunft.QUELLENPEGEL, zeitraum, anteile),
                pegel.vorschriften(hoechste.maschine(), Groesse.SPITZENPEGEL).toList(),
                phasen);
    }

    /** The levels that have no peak. */
    private List<Laufpegel> laufpegel(Stelle stelle, List<Spitze> maschinen, Ortspegel eigene) {
        Pruefpunkt punkt = stelle.spitzenpegel();
        String pfad = punkt.pfad();
        List<Laufpegel> alle = new ArrayList<>();
        for (Spitze spitze : maschinen) {
            Maschine maschine = spitze.maschine();
            if (!pegel.spitzeBekannt(maschine, spitze.punkt())) {
                boolean zuNiedrig = unterMittel(spitze).isPresent();
                Ungeklaert offen = new Ungeklaert(
                        zuNiedrig ? Gegenfall.MASCHINENSPITZE_ZU_NIEDRIG : Gegenfall.MASCHINENSPITZE,
                        stelle.ort(),
                        stelle.zeit(),
                        maschine.id(),
                        zuNiedrig || angaben(spitze).verortet() ? maschine.pfad("lwa_max") : pfad);
                pegel.hoechsterWirkpegel(maschine, spitze.punkt())
                        .ifPresent(wert -> alle.add(new Laufpegel(punkt, wert, offen)));
            }
        }
        if (maschinen.stream()
                .allMatch(spitze ->
                        pegel.wirkpegel(spitze.maschine(), spitze.punkt()).isEmpty())) {
            eigene.beurteilungspegel()
                    .pegel(stelle.zeit())
                    .ifPresent(wert -> alle.add(
                            new Laufpegel(punkt, wert, new Ungeklaert(Gegenfall.BAUSTELLENSPITZE, stelle, pfad))));
        }
        // A stated peak below the mean level cannot be that of this noise.
        eigene.spitzenpegel()
                .fuer(stelle.zeit())
                .ifPresent(angabe -> alle.removeIf(eine -> angabe.keine() || angabe.wert() >= eine.wert()));
        return alle;
    }

    private static Optional<Spitze> hoechste(List<Spitze> spitzen) {
        return spitzen.stream().filter(Spitze::ermittelt).max(Comparator.comparingDouble(Spitze::wert));
    }

    private Maschinenangaben angaben(Spitze spitze) {
        return pegel.angaben(spitze.maschine());
    }

    private Optional<SpitzeUnterMittel> unterMittel(Spitze spitze) {
        return pegel.unterMittel(spitze.maschine(), spitze.punkt());
    }
}
