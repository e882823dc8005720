package de.pegelrecht.regelwerk.verkehr.rechnung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.verkehr.wege.OffeneVerkehrsangaben;
import de.pegelrecht.regelwerk.verkehr.wege.Strecke;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The obstacles among which one run traces the sound of roads and car parks, in each state, and in the new one without its noise protection. */
record Strassenstandort(
        Oertlichkeit oertlichkeit,
        Oertlichkeit.Auswahl nachher,
        Oertlichkeit.Auswahl vorher,
        Oertlichkeit.Auswahl ohneSchutz) {

    static Strassenstandort von(Oertlichkeit oertlichkeit, Verkehrswege wege, OffeneVerkehrsangaben proben) {
        Optional<Double> verlust = proben.antwort(Gegenfall.REFLEXION_AN_STRASSEN);
        Optional<Double> vorgabe = proben.reflexion(oertlichkeit.hindernisse());
        if (wege.mitGezeichnetenStrassen()) {
            Standort.ohneReflexion(oertlichkeit, true, Gegenfall.REFLEXION_AN_STRASSEN)
                    .forEach(proben::melde);
        }
        Oertlichkeit.Auswahl nachher = new Oertlichkeit.Auswahl(false, Oertlichkeit.Umfang.ALLES, verlust, vorgabe);
        if (!oertlichkeit.aendertSich()) {
            return new Strassenstandort(oertlichkeit, nachher, nachher, nachher);
        }
        Oertlichkeit.Umfang bisher =
                !proben.vergleichOhneSchutz() && schonVorher(oertlichkeit.hindernisse(), wege, proben)
                        ? Oertlichkeit.Umfang.BEIDE_ZUSTAENDE
                        : Oertlichkeit.Umfang.ALLES;
        return new Strassenstandort(
                oertlichkeit,
                nachher,
                new Oertlichkeit.Auswahl(true, bisher, verlust, vorgabe),
                new Oertlichkeit.Auswahl(false, ohneSchutz(oertlichkeit.hindernisse(), proben), verlust, vorgabe));
    }

    private static Oertlichkeit.Umfang ohneSchutz(List<Hindernisangabe> hindernisse, OffeneVerkehrsangaben proben) {
        if (proben.neueGebaeudeAlsSchutz(hindernisse)) {
            return Oertlichkeit.Umfang.OHNE_NEUES;
        }
        return proben.vergleichOhneSchutz()
                        && hindernisse.stream().anyMatch(eines -> !eines.steht(true) && eines.linie() != null)
                ? Oertlichkeit.Umfang.OHNE_NEUE_WAENDE
                : Oertlichkeit.Umfang.ALLES;
    }

    /** Beside an installation's traffic, a new screen may hide the rise. True if this run gives it to both states. */
    private static boolean schonVorher(
            List<Hindernisangabe> hindernisse, Verkehrswege wege, OffeneVerkehrsangaben proben) {
        OptionalInt neues = IntStream.range(0, hindernisse.size())
                .filter(i -> !hindernisse.get(i).steht(true))
                .findFirst();
        neues.ifPresent(i -> Stream.<Strecke>concat(
                        wege.strassenVorher().stream()
                                .filter(strasse -> !strasse.fahrstreifen().isEmpty()),
                        wege.parkplaetzeVorher().stream())
                .forEach(strecke -> proben.melde(
                        new Ungeklaert(Gegenfall.GLEICHES_UMFELD, strecke.id(), "hindernisse[" + i + "].besteht"))));
        return neues.isPresent() && proben.antwort(Gegenfall.GLEICHES_UMFELD).isPresent();
    }

    Oertlichkeit.Auswahl auswahl(boolean bisher) {
        return bisher ? vorher : nachher;
    }

    static boolean imRaum(Immissionsort ort) {
        return ort.lage() != null && ort.lage().hoehe() != null;
    }

    /** The same, and asks for the position where it is missing. */
    static boolean imRaum(Immissionsort ort, Streckenprotokoll weg) {
        if (!imRaum(ort)) {
            weg.fehltAmOrt("lage", "die Lage von " + German.quote(ort.id()) + " mit seiner Höhe");
        }
        return imRaum(ort);
    }

    Empfaenger empfaenger(Immissionsort ort, Oertlichkeit.Auswahl auswahl, Rls verfahren) {
        Punkt lage = requireNonNull(ort.lage());
        return new Empfaenger(
                oertlichkeit.bebauung(auswahl), verfahren, Raumpunkt.bei(lage, requireNonNull(lage.hoehe())));
    }
}
