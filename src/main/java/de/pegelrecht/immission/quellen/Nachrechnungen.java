package de.pegelrecht.immission.quellen;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Nachrechnung;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.zeit.Zeitraster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Computes a row's level again under each slip that an expert's report may have made. */
public final class Nachrechnungen {
    /** More sources than this cannot each have a share that shows in the sum. */
    private static final int LAUTESTE = 9;

    private final Pruefpunkt punkt;
    private final List<Beitrag> beitraege;
    private final List<Nachrechnung> alle = new ArrayList<>();

    private Nachrechnungen(Pruefpunkt punkt, List<Beitrag> beitraege) {
        this.punkt = punkt;
        this.beitraege = beitraege;
    }

    public static List<Nachrechnung> von(
            Pruefpunkt punkt, Zeitraster raster, List<Beitrag> beitraege, Quellensumme.Pegel pegel) {
        Nachrechnungen neu = new Nachrechnungen(punkt, beitraege);
        if (punkt.groesse() == Groesse.BEURTEILUNGSPEGEL) {
            neu.rechne(Baustein.OHNE_RUHEZEITENZUSCHLAG, "", raster.ohneZuschlag(), beitraege);
            neu.rechne(Baustein.GANZE_NACHT_GEMITTELT, "", raster.ohneLautesteStunde(), beitraege);
            neu.ohneZuschlaege(raster);
        }
        pegel.anteile().stream()
                .sorted(Comparator.comparingDouble(Anlagenpegel.Anteil::pegel).reversed())
                .limit(LAUTESTE)
                .map(Anlagenpegel.Anteil::quelle)
                .forEach(id -> neu.rechne(
                        Baustein.OHNE_QUELLE,
                        id,
                        raster,
                        beitraege.stream()
                                .filter(beitrag -> !beitrag.quelle().id().equals(id))
                                .toList()));
        return neu.alle;
    }

    private void ohneZuschlaege(Zeitraster raster) {
        rechne(Baustein.OHNE_IMPULSZUSCHLAG, "", raster, jeder(beitrag -> beitrag.mitZuschlaegen(0, beitrag.kt())));
        rechne(Baustein.OHNE_TONZUSCHLAG, "", raster, jeder(beitrag -> beitrag.mitZuschlaegen(beitrag.ki(), 0)));
        if (beitraege.stream().anyMatch(beitrag -> beitrag.ki() > 0)
                && beitraege.stream().anyMatch(beitrag -> beitrag.kt() > 0)) {
            rechne(Baustein.OHNE_TON_UND_IMPULSZUSCHLAG, "", raster, jeder(beitrag -> beitrag.mitZuschlaegen(0, 0)));
        }
    }

    private List<Beitrag> jeder(UnaryOperator<Beitrag> aenderung) {
        return beitraege.stream().map(aenderung).toList();
    }

    private void rechne(Baustein ursache, String quelle, Zeitraster raster, List<Beitrag> quellen) {
        Quellensumme summe = new Quellensumme(raster, punkt.zeit(), punkt.selten(), quellen);
        (punkt.groesse() == Groesse.SPITZENPEGEL ? summe.spitzenpegel() : summe.beurteilungspegel())
                .ifPresent(pegel -> alle.add(new Nachrechnung(punkt, ursache, quelle, pegel.wert())));
    }
}
