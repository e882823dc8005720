package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Pegelfeld;
import de.pegelrecht.immission.ausbreitung.Parkflaeche;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.ausbreitung.Schallprognose;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.zeit.Wochenraster;
import de.pegelrecht.immission.zeit.Zeitraster;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The level of an installation or a sports facility anywhere, from the same paths and sums as at its places. */
public final class Anlagenfeld {
    /** What a regulation makes of the paths to a place. Safe to call from any thread. */
    public interface Bewertung {
        Wochenraster raster(Ort ort);

        /** Of the sources that count towards the installation's level. */
        List<Beitrag> beitraege(List<Schallpfad> pfade, Immissionsort ort);

        /** Of those that count towards the Vorbelastung. */
        default List<Beitrag> fremde(List<Schallpfad> pfade, Immissionsort ort) {
            return List.of();
        }

        /** The key by which the case says how loud this source is at its places only, if the regulation has one. */
        default Optional<String> nurAmOrt(Schallquelle quelle) {
            return Optional.empty();
        }
    }

    private final Anlagenteil teil;
    private final Stelle stelle;
    private final Ort ort;
    private final Immissionsort zelle;
    private final Bewertung bewertung;
    private final Zeitraster raster;
    private final Schallprognose.Wegrechnung wege;
    private final List<String> fehlend = new ArrayList<>();
    private final List<String> hinweise = new ArrayList<>();

    /** The part has one place, the map's cell. */
    public Anlagenfeld(
            Anlagenrechnung rechnung, Map<Schallquelle, Parkflaeche> parkflaechen, Stelle stelle, Bewertung bewertung) {
        this.stelle = stelle;
        this.bewertung = bewertung;
        teil = rechnung.teil();
        ort = teil.orte().get(0);
        zelle = teil.angaben(ort).immissionsort();
        raster = bewertung.raster(ort).fuer(stelle.selten());
        wege = rechnung.prognose(parkflaechen).ohneSpitzen();
    }

    /** One trial cell shows which sources run and what they lack, since neither depends on where it lies. */
    public Pegelfeld feld() {
        List<Beitrag> alle = bewertung.beitraege(wege.zu(ort, zelle, teil.schallquellen()), zelle);
        List<Beitrag> kartierte = new ArrayList<>();
        for (Beitrag beitrag : summe(alle).beitraege()) {
            if (beitrag.mittelHoerbar()) {
                mangel(beitrag.pfad())
                        .ifPresentOrElse(
                                grund -> fehlend.add(
                                        "Es fehlt die " + beitrag.quelle().text() + ": " + grund + "."),
                                () -> kartierte.add(beitrag));
            }
        }
        nenneOrtspegel(alle.stream().anyMatch(beitrag -> !beitrag.quelle().selten()));
        nenneUebrige(alle);
        nenneAngabenJeOrt(kartierte);
        List<Schallquelle> quellen = kartierte.stream().map(Beitrag::quelle).toList();
        return new Pegelfeld(
                summe(kartierte).perioden().isEmpty() ? null : lage -> pegel(quellen, lage),
                List.copyOf(fehlend),
                List.copyOf(hinweise));
    }

    private double pegel(List<Schallquelle> quellen, Punkt lage) {
        Immissionsort hier = zelle.bei(lage);
        return summe(bewertung.beitraege(wege.zu(ort, hier, quellen), hier)).hoechster();
    }

    private Quellensumme summe(List<Beitrag> beitraege) {
        return new Quellensumme(raster, stelle.zeit(), stelle.selten(), beitraege);
    }

    /** A level or a distance "for all places" would give every cell the same level, however far away. */
    private Optional<String> mangel(Schallpfad pfad) {
        Optional<String> schluessel = bewertung.nurAmOrt(pfad.fakt());
        if (schluessel.isPresent()) {
            return schluessel.map(
                    name -> "Ihr Pegel folgt aus " + German.quote(name) + " und gilt nur an den Immissionsorten");
        }
        Quelle quelle = pfad.quelle();
        if (!quelle.hatSchallleistung()) {
            return Optional.of("Sie hat keine Schallleistung, und ein Pegel am Immissionsort gilt nur dort");
        }
        if (quelle.ausdehnung().leer()) {
            return Optional.of("Sie hat keine Koordinaten");
        }
        if (quelle.abstand().ueberall() != null) {
            return Optional.of("Ihr „abstand“ gilt für jeden Ort und geht ihren Koordinaten vor");
        }
        return pfad.luecke(stelle.beurteilungspegel()).map(luecke -> "Unbekannt ist " + luecke.was());
    }

    /** A log holds all sources, also those that the case does not list; a stated level may stand for them. */
    private void nenneOrtspegel(boolean mitRegelquellen) {
        List<String> gemessen = new ArrayList<>();
        List<String> angegeben = new ArrayList<>();
        for (Anlagenfall.Ortseintrag eintrag : teil.fall().immissionsorte()) {
            Anlagenort angaben = eintrag.angaben();
            if (angaben.messung() != null) {
                gemessen.add(angaben.id());
            } else if (Stream.of(false, stelle.selten())
                    .anyMatch(selten -> angaben.angegeben(selten)
                            .beurteilungspegel()
                            .pegel(stelle.zeit())
                            .isPresent())) {
                angegeben.add(angaben.id());
            }
        }
        nenne(fehlend, "Es fehlt die Messung, denn sie gilt nur an ihrem Ort: ", gemessen);
        nenne(
                mitRegelquellen ? hinweise : fehlend,
                "Ein angegebener Beurteilungspegel gilt nur an seinem Ort und geht nicht ein: ",
                angegeben);
    }

    private void nenneUebrige(List<Beitrag> gezaehlte) {
        Set<Schallquelle> eigene = gezaehlte.stream().map(Beitrag::quelle).collect(Collectors.toSet());
        nenne(
                hinweise,
                "Zum Pegel der Anlage zählen nach den Regeln nicht: ",
                teil.schallquellen().stream()
                        .filter(quelle -> !eigene.contains(quelle))
                        .map(Schallquelle::id)
                        .toList());
        nenne(
                hinweise,
                "Die Karte zeigt den Regelbetrieb, ohne die Quellen seltener Ereignisse: ",
                teil.schallquellen().stream()
                        .filter(quelle -> quelle.selten() && !stelle.selten())
                        .map(Schallquelle::id)
                        .toList());
        if (!teil.fall().weitereRegeln().isEmpty()) {
            hinweise.add("Der Verkehr auf öffentlichen Wegen wird getrennt beurteilt und geht nicht ein.");
        }
    }

    private void nenneAngabenJeOrt(List<Beitrag> kartierte) {
        Map<String, Function<Quelle, JeOrt<Double>>> angaben = new TreeMap<>(Map.of(
                "di",
                Quelle::di,
                "cmet",
                Quelle::cmet,
                "bewuchs",
                Quelle::bewuchs,
                "bebauung",
                Quelle::bebauung,
                "abstand",
                Quelle::abstand));
        angaben.forEach((name, werte) -> nenne(
                hinweise,
                "Was " + German.quote(name)
                        + " für einzelne Immissionsorte nennt, gilt in der Karte nicht; sie kann dort vom Ergebnis der Prüfung abweichen. Das betrifft: ",
                kartierte.stream()
                        .filter(beitrag ->
                                !werte.apply(beitrag.pfad().quelle()).werte().isEmpty())
                        .map(beitrag -> beitrag.quelle().id())
                        .toList()));
    }

    private static void nenne(List<String> saetze, String anfang, List<String> namen) {
        if (!namen.isEmpty()) {
            saetze.add(anfang + German.some(namen.stream().map(German::quote).toList()) + ".");
        }
    }
}
