package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.UnbeachtetesGelaende;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.immission.ausbreitung.Geodaten;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Gleisangaben;
import de.pegelrecht.verkehrsweg.fakten.SteigungAusGelaende;
import de.pegelrecht.verkehrsweg.fakten.Strassenangaben;
import de.pegelrecht.verkehrsweg.fakten.UnbeachteteHindernisse;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The routes of a case, after and before the change that it is about. */
public record Verkehrswege(
        @UniqueBy List<Strasse> strassen,
        @UniqueBy List<Strasse> strassenVorher,
        @UniqueBy List<Parkplatzangabe> parkplaetze,
        @UniqueBy List<Parkplatzangabe> parkplaetzeVorher,
        @UniqueBy List<Gleis> gleise,
        @UniqueBy List<Gleis> gleiseVorher)
        implements SelfChecking {
    /** The rule folders that any computation and rating of traffic noise needs. */
    public static final List<String> REGELORDNER = List.of("verkehr/grenzwerte", "verkehr/rechnung");

    public static final List<Zeit> ZEITEN = List.of(Zeit.TAG, Zeit.NACHT);

    public static final Verkehrswege KEINE =
            new Verkehrswege(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    /** A route that is missing afterwards would hide the rise on the others. */
    @Override
    public void check(Objections objections) {
        if (objections.wasRead("gleise") && objections.wasRead("gleise_vorher")) {
            Zuganteile.pruefe(gleise, gleiseVorher, objections);
        }
        alleParkplaetze().stream()
                .filter(platz -> platz.unter(alleStrassen()).isPresent()
                        || platz.unter(alleGleise()).isPresent())
                .forEach(platz -> objections.add(
                        platz,
                        "id",
                        "So heißt schon eine Straße oder ein Gleis. Geben Sie dem Parkplatz einen eigenen Namen."));
        if ((strassen.isEmpty() && parkplaetze.isEmpty() && gleise.isEmpty())
                || !objections.wasRead("parkplaetze")
                || !objections.wasRead("strassen")
                || !objections.wasRead("gleise")) {
            return;
        }
        String meldung =
                "Dieser Verkehrsweg steht nur im bisherigen Zustand. Nennen Sie ihn mit derselben „id“ auch im neuen; entfällt er, dann mit 0 Fahrzeugen.";
        strassenVorher.stream()
                .filter(alt -> alt.unter(strassen).isEmpty())
                .forEach(alt -> objections.add(alt, "id", meldung));
        parkplaetzeVorher.stream()
                .filter(alt -> alt.unter(parkplaetze).isEmpty())
                .forEach(alt -> objections.add(alt, "id", meldung));
        gleiseVorher.stream()
                .filter(alt -> alt.unter(gleise).isEmpty())
                .forEach(alt -> objections.add(alt, "id", meldung));
    }

    public void pruefeLage(List<Immissionsort> orte, Standorteinwaende lage, Objections objections) {
        pruefeLage(orte, Bahnanlagen.KEINE, lage, objections);
    }

    public void pruefeLage(List<Immissionsort> orte, Bahnanlagen bahn, Standorteinwaende lage, Objections objections) {
        lage.pruefeHoehen(
                alleStrassen().isEmpty()
                                && alleParkplaetze().isEmpty()
                                && gleise.isEmpty()
                                && bahn.alleQuellen().isEmpty()
                        ? List.of()
                        : orte);
        if (strassenVorher.isEmpty()
                && parkplaetzeVorher.isEmpty()
                && gleiseVorher.isEmpty()
                && bahn.rangierquellenVorher().isEmpty()) {
            lage.pruefeOhneVorher();
        }
        parkplaetze.forEach(platz -> pruefeParkplatz(platz, false, orte, lage, objections));
        parkplaetzeVorher.forEach(platz -> pruefeParkplatz(platz, true, orte, lage, objections));
        gleise.forEach(gleis -> pruefeGleis(gleis, false, orte, lage, objections));
        gleiseVorher.forEach(gleis -> pruefeGleis(gleis, true, orte, lage, objections));
        int nummer = 0;
        for (Strasse strasse : alleStrassen()) {
            Consumer<String> melde = meldung -> objections.add(strasse, "fahrstreifen", meldung);
            boolean bisher = nummer++ >= strassen.size();
            strasse.fahrstreifen().forEach(linie -> lage.pruefeFahrstreifen(strasse.id(), linie, bisher, melde));
            strasse.fahrstreifen().forEach(linie -> Standorteinwaende.pruefeNaehe(linie.grundriss(), orte, melde));
            List<Punkt> ampeln = strasse.umfeld().ampeln();
            Stream.concat(ampeln.stream(), strasse.umfeld().kreisverkehre().stream())
                    .forEach(punkt -> {
                        String liste = ampeln.contains(punkt) ? "ampeln" : "kreisverkehre";
                        Standorteinwaende.pruefeNaehe(
                                Grundriss.punkt(punkt), orte, meldung -> objections.add(strasse, liste, meldung));
                    });
        }
    }

    private static void pruefeParkplatz(
            Parkplatzangabe platz,
            boolean bisher,
            List<Immissionsort> orte,
            Standorteinwaende lage,
            Objections objections) {
        Consumer<String> melde = meldung -> objections.add(platz, "umriss", meldung);
        lage.pruefeParkplatz(platz.id(), platz.umriss(), platz.ueberGrund(), bisher, melde);
        Standorteinwaende.pruefeNaehe(platz.umriss().polygon(), orte, melde);
    }

    private static void pruefeGleis(
            Gleis gleis, boolean bisher, List<Immissionsort> orte, Standorteinwaende lage, Objections objections) {
        Linie linie = gleis.linie();
        if (linie != null) {
            Consumer<String> melde = meldung -> objections.add(gleis, "linie", meldung);
            double hoehe =
                    gleis.achse(0).stream().mapToDouble(Raumpunkt::z).max().orElseThrow();
            lage.pruefeBahn("Das Gleis " + German.quote(gleis.id()), linie.grundriss(), hoehe, bisher, melde);
            Standorteinwaende.pruefeNaehe(linie.grundriss(), orte, melde);
        }
    }

    public List<Gleis> alleGleise() {
        return Stream.concat(gleise.stream(), gleiseVorher.stream()).toList();
    }

    /** A track has a key that the rules of release 1.0.0 know nothing of. */
    public boolean mitNeuenGleisangaben() {
        return alleGleise().stream().anyMatch(Gleis::mitNeuenAngaben);
    }

    public List<Strasse> alleStrassen() {
        return Stream.concat(strassen.stream(), strassenVorher.stream()).toList();
    }

    public List<Parkplatzangabe> alleParkplaetze() {
        return Stream.concat(parkplaetze.stream(), parkplaetzeVorher.stream()).toList();
    }

    /** The rule folders for its car parks, if it has any. */
    public List<String> parkplatzregeln() {
        return alleParkplaetze().isEmpty() ? List.of() : List.of("verkehr/parkplaetze");
    }

    /** Each road names its surface and speed in both states, so that their change can be told from the rest. */
    public boolean mitBelagUndTempo() {
        return alleStrassen().stream().allMatch(strasse -> strasse.lwStrich().leer())
                && strassen.stream().allMatch(neu -> neu.unter(strassenVorher).isPresent());
    }

    /** A road or a car park has coordinates. */
    public boolean mitGezeichnetenStrassen() {
        return !alleParkplaetze().isEmpty()
                || alleStrassen().stream()
                        .anyMatch(strasse -> !strasse.fahrstreifen().isEmpty());
    }

    /** Gives the facts from which the rules state the tables and their assumptions. */
    public void beschreibe(FactList fakten, Oertlichkeit oertlichkeit) {
        List<Hindernisangabe> hindernisse = oertlichkeit.hindernisse();
        if (mitGezeichnetenStrassen()) {
            Geodaten.beschreibe(fakten, hindernisse);
            fakten.add(Standort.modell(hindernisse));
        }
        if (!hindernisse.isEmpty()
                && (gleise.stream().anyMatch(gleis -> gleis.linie() == null)
                        || alleStrassen().stream()
                                .anyMatch(strasse -> strasse.fahrstreifen().isEmpty()))) {
            fakten.add(new UnbeachteteHindernisse());
        }
        int nummer = 0;
        for (Strasse strasse : alleStrassen()) {
            Strassenangaben fakt = strasse.fakt(nummer++, oertlichkeit);
            fakten.add(fakt);
            if (strasse.steigungAus(oertlichkeit)) {
                fakten.add(new SteigungAusGelaende(
                        fakt, Laengsprofil.GLAETTUNG, Fahrtrichtung.auf(strasse).contains(Fahrtrichtung.OFFEN)));
            } else if (oertlichkeit.gelaende() != null && strasse.fahrstreifen().isEmpty()) {
                fakten.addOnce(new UnbeachtetesGelaende(fakt.text()));
            }
        }
        for (Parkplatzangabe platz : alleParkplaetze()) {
            fakten.add(platz.fakt(nummer++));
        }
        for (List<Gleis> liste : List.of(gleise, gleiseVorher)) {
            for (Gleis gleis : liste) {
                Gleisangaben fakt = gleis.fakt(nummer++);
                fakten.add(fakt);
                if (oertlichkeit.gelaende() != null && gleis.linie() == null) {
                    fakten.addOnce(new UnbeachtetesGelaende(fakt.text()));
                }
            }
        }
    }

    /** Routes given by their distance have no coordinates. */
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
        parkplaetze.forEach(platz ->
                skizze.nimm(Lageskizze.Art.PARKPLATZ, platz.id(), platz.umriss().polygon()));
        parkplaetzeVorher.forEach(platz ->
                skizze.nimm(Lageskizze.Art.PARKPLATZ_VORHER, "", platz.umriss().polygon()));
        gleise.forEach(gleis -> skizze.nimm(
                Lageskizze.Art.GLEIS,
                gleis.id(),
                gleis.linie() == null ? null : gleis.linie().grundriss()));
        gleiseVorher.stream()
                .map(Gleis::linie)
                .filter(Objects::nonNull)
                .forEach(linie -> skizze.nimm(Lageskizze.Art.GLEIS_VORHER, "", linie.grundriss()));
    }
}
