package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Kurzspitze;
import de.pegelrecht.fakten.Laufpegel;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Spitzenuntergrenze;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.FehlendeSpitzen;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.Spitzenwerte;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Finds the peak of the sources at one place and time, and what is known of peaks that the case does not name. */
record Spitzenrechnung(FactList fakten, Rechenvorgaben vorgaben, Anlagenort angaben, Quellenreihe ausQuellen) {
    /** Tells whether there is a row; {@code hoerbar} if there is one for the rating level. */
    boolean rechne(Stelle stelle, Quellensumme summe, boolean hoerbar) {
        Pruefpunkt punkt = stelle.spitzenpegel();
        FehlendeSpitzen fehlende = new FehlendeSpitzen(fakten, vorgaben.unterstellt());
        Pegeltabelle eigene = angaben.angegeben(stelle.selten()).spitzenpegel();
        Optional<Pegelangabe> angabe = eigene.fuer(stelle.zeit());
        Optional<Double> angegeben = eigene.pegel(stelle.zeit());
        List<Beitrag> ohne = summe.beitraege().stream()
                .filter(beitrag -> beitrag.spitze().isEmpty())
                .toList();
        // A higher stated peak may stem from a source that has none of its own, unless nobody can hear that source.
        boolean andereUrsache = ohne.stream()
                .anyMatch(beitrag -> beitrag.laeq().map(pegel -> pegel > 0).orElse(true));
        if (angabe.isEmpty()
                && (!ohne.isEmpty() || (hoerbar && summe.beitraege().isEmpty()))) {
            fehlende.nenne(
                    stelle,
                    ohne.stream()
                            .map(beitrag -> German.quote(beitrag.quelle().id()))
                            .toList());
        }
        double vermutet = hoerbar && !angaben.nenntSpitze(stelle.zeit(), stelle.selten())
                ? fehlende.vermute(laufpegel(punkt, summe, ohne))
                : Dezibel.STILLE;
        untergrenze(punkt, summe.beitraege());
        List<Luecke> luecken = ohne.stream()
                .filter(beitrag -> angegeben.isEmpty())
                .flatMap(beitrag -> beitrag.pfad().spitzenluecke(punkt).stream())
                .toList();
        Optional<Zeilenpegel> berechnet =
                summe.spitzenpegel().map(pegel -> ausQuellen.zeile(punkt, summe, pegel, angabe));
        return new Spitzenwerte(stelle, berechnet, andereUrsache, angabe, vermutet, luecken).trageEin(fakten);
    }

    /** The levels that have no peak. */
    private List<Laufpegel> laufpegel(Pruefpunkt punkt, Quellensumme summe, List<Beitrag> ohne) {
        List<Laufpegel> alle = new ArrayList<>();
        for (Beitrag beitrag : ohne) {
            Schallquelle quelle = beitrag.quelle();
            boolean gezaehlt = summe.perioden().get(0).plan(quelle.nummer()).vorgang() > 0;
            beitrag.laeq()
                    .ifPresent(pegel -> alle.add(new Laufpegel(
                            punkt,
                            pegel,
                            new Ungeklaert(
                                    gezaehlt ? Gegenfall.SPITZE_UEBER_MITTEL : Gegenfall.SPITZE,
                                    punkt.ort(),
                                    punkt.zeit(),
                                    quelle.id(),
                                    quelle.pfad(quelle.ausSchallleistung() ? "lwa_max" : "lafmax")))));
            // The figure of this Gegenprobe is a sound power, so the level that it adds to is that of 0 dB.
            beitrag.laeq()
                    .flatMap(pegel -> beitrag.pfad().spitzeJeLeistung(pegel, punkt.zeit()))
                    .ifPresent(pegel -> alle.add(new Laufpegel(
                            punkt,
                            pegel,
                            new Ungeklaert(
                                    Gegenfall.SPITZE_EINES_VORGANGS,
                                    punkt.ort(),
                                    punkt.zeit(),
                                    quelle.id(),
                                    quelle.pfad("lwa_max")))));
        }
        if (summe.beitraege().stream().allMatch(beitrag -> beitrag.laeq().isEmpty())) {
            Optional<Double> imBetrieb = angaben.laeq().pegel(punkt.zeit()).filter(pegel -> !punkt.selten());
            imBetrieb
                    .or(() -> angaben.angegeben(punkt.selten())
                            .beurteilungspegel()
                            .pegel(punkt.zeit()))
                    .ifPresent(pegel -> alle.add(new Laufpegel(
                            punkt,
                            pegel,
                            new Ungeklaert(
                                    imBetrieb.isPresent() ? Gegenfall.SPITZE : Gegenfall.SPITZE_UEBER_MITTEL,
                                    punkt.stelle(),
                                    punkt.pfad()))));
        }
        return alle;
    }

    private void untergrenze(Pruefpunkt punkt, List<Beitrag> beitraege) {
        Map<Schallquelle, Double> gemessen = vorgaben.massstaebe().all(Kurzspitze.class).stream()
                .filter(spitze -> spitze.ort().equals(punkt.ort().id()))
                .collect(Collectors.toMap(Kurzspitze::quelle, Kurzspitze::wert, Math::max));
        ToDoubleFunction<Beitrag> mindestens = beitrag -> Math.max(
                beitrag.spitzeMindestens(),
                beitrag.hoerbar() ? gemessen.getOrDefault(beitrag.quelle(), Dezibel.STILLE) : Dezibel.STILLE);
        beitraege.stream()
                .filter(beitrag -> beitrag.spitze().orElse(Dezibel.STILLE) < mindestens.applyAsDouble(beitrag))
                .max(Comparator.comparingDouble(mindestens))
                .ifPresent(lauteste -> fakten.add(
                        new Spitzenuntergrenze(punkt, lauteste.quelle(), mindestens.applyAsDouble(lauteste))));
    }
}
