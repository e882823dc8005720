package de.pegelrecht.regelwerk.anlage;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.verkehr.rechnung.Anlagenverkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the cases of installations and of sports facilities share. */
public interface Anlagenfall extends Fall, Kartierbar {
    /** An Immissionsort of such a case. */
    interface Ortseintrag {
        Anlagenort angaben();

        /** What it says about the traffic on public routes, in its regulation's own terms. */
        @Nullable
        Record verkehr();
    }

    List<? extends Ortseintrag> immissionsorte();

    @Override
    List<Quelle> quellenangaben();

    @Override
    Oertlichkeit oertlichkeit();

    Standort standort();

    @Nullable
    SelteneEreignisse selteneEreignisse();

    @Nullable
    Verkehrswege verkehr();

    /** The rare events, with the dates that single sources name. */
    default SelteneEreignisse ereignisse() {
        return requireNonNullElse(selteneEreignisse(), SelteneEreignisse.KEINE).mit(quellenangaben());
    }

    /** The number of events an hour that a source's level holds; 0 if it counts none. */
    default double vorgaengeJeStunde(int nummer, Quelle quelle) {
        return quelle.vorgaengeJeStunde();
    }

    @Override
    default List<Immissionsort> orte() {
        return immissionsorte().stream()
                .map(ort -> ort.angaben().immissionsort())
                .toList();
    }

    /** Lanes are computed to a position, which a building as a place lacks. */
    default void pruefeVerkehrAnGebaeuden(SelfChecking.Objections objections) {
        Verkehrswege wege = requireNonNullElse(verkehr(), Verkehrswege.KEINE);
        if (wege.mitGezeichnetenStrassen() || wege.alleGleise().stream().anyMatch(gleis -> gleis.linie() != null)) {
            immissionsorte().stream()
                    .map(Ortseintrag::angaben)
                    .filter(ort -> !ort.haus().leer())
                    .forEach(
                            ort -> objections.add(
                                    ort,
                                    "gebaeude",
                                    "Für den Verkehr auf öffentlichen Straßen und Gleisen sucht das Programm den lautesten Punkt eines Gebäudes nicht. Prüfen Sie den Verkehr in einem eigenen Fall, oder nennen Sie eine „lage“."));
        }
    }

    @Override
    default List<String> weitereRegeln() {
        return verkehr() != null || immissionsorte().stream().anyMatch(ort -> ort.verkehr() != null)
                ? Stream.concat(
                                Anlagenverkehrsrechnung.REGELORDNER.stream(),
                                requireNonNullElse(verkehr(), Verkehrswege.KEINE).parkplatzregeln().stream())
                        .toList()
                : List.of();
    }

    @Override
    default void skizziere(Lageskizze skizze) {
        immissionsorte().forEach(ort -> ort.angaben().skizziere(skizze, oertlichkeit()));
        quellenangaben().forEach(quelle -> quelle.skizziere(skizze));
        standort().skizziere(skizze);
        Verkehrswege wege = verkehr();
        if (wege != null) {
            wege.skizziere(skizze);
        }
    }
}
