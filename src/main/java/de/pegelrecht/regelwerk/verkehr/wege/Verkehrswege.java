package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.UnbeachtetesGelaende;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.immission.ausbreitung.Geodaten;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.verkehrsweg.fakten.Gleisangaben;
import de.pegelrecht.verkehrsweg.fakten.SteigungAusGelaende;
import de.pegelrecht.verkehrsweg.fakten.Strassenangaben;
import de.pegelrecht.verkehrsweg.fakten.UnbeachteteHindernisse;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The routes of a case, after and before the change that it is about. */
public record Verkehrswege(
        @Eindeutig List<Strasse> strassen,
        @Eindeutig List<Strasse> strassenVorher,
        @Eindeutig List<Gleis> gleise,
        @Eindeutig List<Gleis> gleiseVorher)
        implements Stimmig {
    /** The rule folders that any computation and rating of traffic noise needs. */
    public static final List<String> REGELORDNER = List.of("verkehr/grenzwerte", "verkehr/rechnung");

    public static final List<Zeit> ZEITEN = List.of(Zeit.TAG, Zeit.NACHT);

    public static final Verkehrswege KEINE = new Verkehrswege(List.of(), List.of(), List.of(), List.of());

    /** A route that is missing afterwards would hide the rise on the others. */
    @Override
    public void pruefe(Einwaende einwaende) {
        if ((strassen.isEmpty() && gleise.isEmpty())
                || !einwaende.gelesen("strassen")
                || !einwaende.gelesen("gleise")) {
            return;
        }
        String meldung =
                "Dieser Verkehrsweg steht nur im bisherigen Zustand. Nennen Sie ihn mit derselben „id“ auch im neuen; entfällt er, dann mit 0 Fahrzeugen.";
        strassenVorher.stream()
                .filter(alt -> alt.unter(strassen).isEmpty())
                .forEach(alt -> einwaende.melde(alt, "id", meldung));
        gleiseVorher.stream()
                .filter(alt -> alt.unter(gleise).isEmpty())
                .forEach(alt -> einwaende.melde(alt, "id", meldung));
    }

    public void pruefeLage(List<Immissionsort> orte, Standorteinwaende lage, Einwaende einwaende) {
        lage.pruefeHoehen(alleStrassen().isEmpty() && gleise.isEmpty() ? List.of() : orte);
        if (strassenVorher.isEmpty() && gleiseVorher.isEmpty()) {
            lage.pruefeOhneVorher();
        }
        int nummer = 0;
        for (Strasse strasse : alleStrassen()) {
            Consumer<String> melde = meldung -> einwaende.melde(strasse, "fahrstreifen", meldung);
            boolean bisher = nummer++ >= strassen.size();
            strasse.fahrstreifen().forEach(linie -> lage.pruefeFahrstreifen(strasse.id(), linie, bisher, melde));
            strasse.fahrstreifen().forEach(linie -> Standorteinwaende.pruefeNaehe(linie.grundriss(), orte, melde));
            List<Punkt> ampeln = strasse.umfeld().ampeln();
            Stream.concat(ampeln.stream(), strasse.umfeld().kreisverkehre().stream())
                    .forEach(punkt -> {
                        String liste = ampeln.contains(punkt) ? "ampeln" : "kreisverkehre";
                        Standorteinwaende.pruefeNaehe(
                                Grundriss.punkt(punkt), orte, meldung -> einwaende.melde(strasse, liste, meldung));
                    });
        }
    }

    public List<Strasse> alleStrassen() {
        return Stream.concat(strassen.stream(), strassenVorher.stream()).toList();
    }

    /** Gives the facts from which the rules state the tables and their assumptions. */
    public void beschreibe(Faktenliste fakten, Oertlichkeit oertlichkeit) {
        List<Hindernisangabe> hindernisse = oertlichkeit.hindernisse();
        if (alleStrassen().stream().anyMatch(strasse -> !strasse.fahrstreifen().isEmpty())) {
            Geodaten.beschreibe(fakten, hindernisse);
            fakten.nimm(Standort.modell(hindernisse));
        }
        if (!hindernisse.isEmpty()
                && (!gleise.isEmpty()
                        || alleStrassen().stream()
                                .anyMatch(strasse -> strasse.fahrstreifen().isEmpty()))) {
            fakten.nimm(new UnbeachteteHindernisse());
        }
        int nummer = 0;
        for (Strasse strasse : alleStrassen()) {
            Strassenangaben fakt = strasse.fakt(nummer++, oertlichkeit);
            fakten.nimm(fakt);
            if (strasse.steigungAus(oertlichkeit)) {
                fakten.nimm(new SteigungAusGelaende(
                        fakt, Laengsprofil.GLAETTUNG, Fahrtrichtung.auf(strasse).contains(Fahrtrichtung.OFFEN)));
            } else if (oertlichkeit.gelaende() != null && strasse.fahrstreifen().isEmpty()) {
                fakten.nimmEinmal(new UnbeachtetesGelaende(fakt.text()));
            }
        }
        for (List<Gleis> liste : List.of(gleise, gleiseVorher)) {
            for (Gleis gleis : liste) {
                Gleisangaben fakt = gleis.fakt(nummer++);
                fakten.nimm(fakt);
                if (oertlichkeit.gelaende() != null) {
                    fakten.nimmEinmal(new UnbeachtetesGelaende(fakt.text()));
                }
            }
        }
    }

    /** Tracks, and roads given by their distance, have no coordinates. */
    public void skizziere(Lageskizze skizze) {
        for (Strasse strasse : strassen) {
            strasse.fahrstreifen()
                    .forEach(linie -> skizze.nimm(Lageskizze.Art.STRASSE, strasse.id(), linie.grundriss()));
            if (strasse.fahrstreifen().isEmpty()) {
                skizze.nimm(Lageskizze.Art.STRASSE, strasse.id(), null);
            }
        }
        strassenVorher.stream()
                .flatMap(strasse -> strasse.fahrstreifen().stream())
                .forEach(linie -> skizze.nimm(Lageskizze.Art.STRASSE_VORHER, "", linie.grundriss()));
        gleise.forEach(gleis -> skizze.nimm(Lageskizze.Art.STRASSE, gleis.id(), null));
    }
}
