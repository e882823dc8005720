package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Nachrechnungen;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.quellen.Tagesgang;
import de.pegelrecht.immission.zeit.Zeitraster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Makes the levels of one place from its sources' contributions; {@code grundlagen} went into those. */
record Quellenreihe(Anlagenrechnung rechnung, List<Beitrag> beitraege, Function<Zeit, List<Erklaert>> grundlagen) {
    /** The same at another point. */
    Quellenreihe mit(List<Beitrag> andere) {
        return new Quellenreihe(rechnung, andere, grundlagen);
    }

    /** Rare sources add to {@code regelbetrieb}, where that is a stated level. */
    List<Zeitraumpegel> zeitraeume(
            Pruefpunkt punkt, Quellensumme summe, Optional<Pegelangabe> angabe, double regelbetrieb) {
        double abschlag = rechnung.vorgaben().messabschlag();
        ToDoubleFunction<Zeitraster.Periode> energie = summe.energie(abschlag);
        List<Zeitraumpegel> alle = new ArrayList<>();
        for (Zeitraster.Periode periode : summe.perioden()) {
            double pegel = Dezibel.pegel(energie.applyAsDouble(periode));
            alle.add(new Zeitraumpegel(
                    regelbetrieb == Dezibel.STILLE ? pegel : Dezibel.summe(pegel, regelbetrieb - abschlag),
                    periode::text,
                    periode.zeitraum().sonntag(),
                    periode.zeitraum(),
                    periode,
                    pegel == Dezibel.STILLE
                            ? null
                            : () -> beurteilungspegel(punkt, summe, periode, angabe, regelbetrieb)));
        }
        return alle;
    }

    /** With a stated level beside it, the slips that could lie behind that one are computed too. */
    Zeilenpegel zeile(Pruefpunkt punkt, Quellensumme summe, Quellensumme.Pegel pegel, Optional<Pegelangabe> angabe) {
        boolean mittel = punkt.groesse() == Groesse.BEURTEILUNGSPEGEL;
        List<Object> alle = new ArrayList<>(mittel ? pegel.periode().zeitraum().grundlagen() : List.of());
        for (Erklaert grundlage : grundlagen.apply(punkt.zeit())) {
            if (grundlage instanceof Rechenvorschrift vorschrift ? vorschrift.groesse() == punkt.groesse() : mittel) {
                alle.add(grundlage);
            }
        }
        Herkunft herkunft = summe.beitraege().stream()
                .filter(beitrag -> !mittel || beitrag.mittelHoerbar())
                .map(beitrag -> beitrag.pfad().herkunft())
                .max(Comparator.naturalOrder())
                .orElse(Herkunft.QUELLENPEGEL);
        return new Zeilenpegel(
                new Anlagenpegel(
                        punkt, pegel.wert(), herkunft, pegel.periode().text(), pegel.anteile(), pegel.gemessen()),
                alle,
                angabe.filter(eine -> !eine.keine()).isPresent()
                        ? Nachrechnungen.von(punkt, summe.raster(), laufende(summe), pegel)
                        : List.of());
    }

    private Zeilenpegel beurteilungspegel(
            Pruefpunkt punkt,
            Quellensumme summe,
            Zeitraster.Periode periode,
            Optional<Pegelangabe> angabe,
            double regelbetrieb) {
        rechnung.protokoll()
                .nimmNachweise(() -> List.of(Tagesgang.nachweis(punkt, summe.raster(), periode, beitraege)));
        Quellensumme.Pegel pegel = summe.beurteilungspegel(periode);
        if (regelbetrieb == Dezibel.STILLE) {
            return zeile(punkt, summe, pegel, angabe);
        }
        List<Anlagenpegel.Anteil> anteile = new ArrayList<>(pegel.anteile());
        anteile.add(new Anlagenpegel.Anteil("Regelbetrieb", regelbetrieb));
        double wert = Dezibel.summe(pegel.wert(), regelbetrieb);
        double gemessen = 1 - (1 - pegel.gemessen()) * Dezibel.energie(pegel.wert() - wert);
        // The sources are not all of this level, so no slip can be traced to them.
        return zeile(punkt, summe, new Quellensumme.Pegel(wert, periode, anteile, gemessen), Optional.empty());
    }

    /** As they are before a time sets their sound power. */
    private List<Beitrag> laufende(Quellensumme summe) {
        Set<Schallquelle> quellen =
                summe.beitraege().stream().map(Beitrag::quelle).collect(Collectors.toSet());
        return beitraege.stream()
                .filter(beitrag -> quellen.contains(beitrag.quelle()))
                .toList();
    }
}
