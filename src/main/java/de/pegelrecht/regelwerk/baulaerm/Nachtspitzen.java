package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.OhneSpitzenpegel;
import de.pegelrecht.fakten.Phasenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Spitzenwerte;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.SpitzeUnterMittel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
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
        Optional<Double> angegeben = angegeben(stelle, spitzen, eigene);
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
            fakten.add(new OhneSpitzenpegel(stelle, ohne));
        }
        hoechste.ifPresent(eine -> suche.nenne(punkt, eine.punkt(), List.of(eine.maschine())));
        return new Spitzenwerte(
                stelle,
                hoechste.map(eine -> zeile(punkt, eine, spitzen)),
                !spitzen.stream().allMatch(Spitze::bekannt),
                angegeben.map(Pegelangabe::new),
                Dezibel.STILLE,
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

    /** The stated peak, or in a Gegenprobe the one taken for whatever has none. Notes what has none. */
    private Optional<Double> angegeben(Stelle stelle, List<Spitze> maschinen, Ortspegel eigene) {
        Optional<Pegelangabe> angabe = eigene.spitzenpegel().fuer(stelle.zeit());
        List<Double> spitzen = new ArrayList<>();
        eigene.spitzenpegel().pegel(stelle.zeit()).ifPresent(spitzen::add);
        String pfad = stelle.spitzenpegel().pfad();
        ObjDoubleConsumer<Ungeklaert> ohneSpitze = (offen, mittel) -> {
            // A peak below the mean level cannot be that of this noise.
            if (angabe.filter(eine -> eine.keine() || eine.wert() >= mittel).isEmpty()) {
                fakten.add(offen);
                if (unterstellt.gilt(offen.fall())) {
                    spitzen.add(mittel + unterstellt.wert(offen.fall()));
                }
            }
        };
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
                pegel.hoechsterWirkpegel(maschine, spitze.punkt()).ifPresent(wert -> ohneSpitze.accept(offen, wert));
            }
        }
        if (maschinen.stream()
                .allMatch(spitze ->
                        pegel.wirkpegel(spitze.maschine(), spitze.punkt()).isEmpty())) {
            eigene.beurteilungspegel()
                    .pegel(stelle.zeit())
                    .ifPresent(
                            wert -> ohneSpitze.accept(new Ungeklaert(Gegenfall.BAUSTELLENSPITZE, stelle, pfad), wert));
        }
        return spitzen.stream().max(Double::compare);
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
