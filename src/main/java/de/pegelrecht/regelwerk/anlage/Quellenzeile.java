package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Nachrechnungen;
import de.pegelrecht.immission.quellen.Quellensumme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Inserts a row's level that comes from sources, with what it rests on and what the case states beside it. */
final class Quellenzeile {
    private final Faktenliste fakten;
    private final List<Beitrag> beitraege;
    private final Function<Zeit, List<Erklaert>> grundlagen;

    Quellenzeile(Faktenliste fakten, List<Beitrag> beitraege, Function<Zeit, List<Erklaert>> grundlagen) {
        this.fakten = fakten;
        this.beitraege = beitraege;
        this.grundlagen = grundlagen;
    }

    /** With {@code nachrechnen} the sources are all of the level, so a slip behind a stated one can be looked for. */
    void fuegeEin(
            Pruefpunkt punkt,
            Quellensumme summe,
            Quellensumme.Pegel pegel,
            Optional<Pegelangabe> angabe,
            boolean nachrechnen) {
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
        fakten.nimm(
                new Anlagenpegel(
                        punkt, pegel.wert(), herkunft, pegel.periode().text(), pegel.anteile(), pegel.gemessen()),
                alle);
        angabe.ifPresent(eine -> fakten.nimm(new AngegebenerPegel(punkt, eine.wert())));
        if (nachrechnen && angabe.filter(eine -> !eine.keine()).isPresent()) {
            Set<Schallquelle> laufende =
                    summe.beitraege().stream().map(Beitrag::quelle).collect(Collectors.toSet());
            Nachrechnungen.von(
                            punkt,
                            summe.raster(),
                            beitraege.stream()
                                    .filter(beitrag -> laufende.contains(beitrag.quelle()))
                                    .toList(),
                            pegel)
                    .forEach(fakten::nimm);
        }
    }
}
