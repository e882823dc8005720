package de.pegelrecht.regelwerk.verkehr.wege;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.format.Abgeleitet;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.fall.format.Tabellenvermerk;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht.Verkehrsmenge;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Gleisangaben;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One track with its trains: along a line, or long and straight.
 *
 * @param hoehe of the top of the rail above the ground
 * @param anteil the per cent of its trains that run on it, where their numbers are those of the whole line
 * @param freieStrecke it has no bridge, crossing, tight curve or station
 */
public record Gleis(
        String id,
        @Nullable Linie linie,

        @Nullable @Bereich(von = 0, bis = 150, einheit = Einheit.METER)
        Double hoehe,

        @Eingebettet Querschnitt querschnitt,
        @Eingebettet Gleiszustand zustand,
        boolean freieStrecke,
        List<Gleisabschnitt> abschnitte,

        @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
        Double anteil,

        @Pflicht List<Zugklasse> zuege)
        implements Strecke, Stimmig {
    /** A section may end so many metres beyond the line, whose length staff know only roughly. */
    private static final double UEBERSTAND = 1;

    /** Trains of one kind; {@code anzahl} counts those of the whole day and the whole night. */
    public record Zugklasse(
            @Nullable String art,
            @Nullable Verkehrsmenge anzahl,

            @Nullable @Bereich(von = 5, bis = 2000, einheit = Einheit.METER)
            Double laenge,

            @Nullable @Bereich(von = 5, bis = 400, einheit = Einheit.KILOMETER_JE_STUNDE)
            Double geschwindigkeit,

            @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
            Double scheibenbremsen,

            @Nullable String fahrzeugart,

            @Bereich(von = 0, bis = 200, einheit = Einheit.OHNE)
            Map<String, Double> fahrzeuge,

            @Abgeleitet @Nullable Tabellenvermerk vermerk) {
        /** The same trains, whatever their name, speed and table. */
        boolean gleicht(Zugklasse andere) {
            return Objects.equals(anzahl, andere.anzahl)
                    && fahrzeuge.equals(andere.fahrzeuge)
                    && (!fahrzeuge.isEmpty() || Objects.equals(art, andere.art));
        }
    }

    /** The years that the titles of its tables name. */
    public List<Integer> tabellenjahre() {
        return vermerke().flatMap(einer -> einer.jahre().stream()).distinct().toList();
    }

    /** The speeds of the line that its tables name, from the lowest. */
    public List<Double> tabellentempi() {
        return vermerke()
                .flatMap(einer -> einer.tempi().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<Tabellenvermerk> vermerke() {
        return zuege.stream().flatMap(zug -> Stream.ofNullable(zug.vermerk));
    }

    /** A track that one state lacks may stand there with no trains. */
    public boolean befahren() {
        return zuganteil() > 0
                && zuege.stream()
                        .anyMatch(zug -> Verkehrswege.ZEITEN.stream()
                                .anyMatch(zeit ->
                                        TagUndNacht.fuer(zug.anzahl, zeit).orElse(1.0) > 0));
    }

    /** The share of its trains that run on it. */
    public double zuganteil() {
        return requireNonNullElse(anteil, 100.0) / 100;
    }

    /** Neither the track nor its line says how high the rails lie. */
    public boolean ohneHoehe() {
        return hoehe == null && (linie == null || linie.punkte().stream().allMatch(punkt -> punkt.hoehe() == null));
    }

    /** Its line on the top of the rail, which lies {@code sonst} above the ground where nothing says. */
    public List<Raumpunkt> achse(double sonst) {
        return requireNonNull(linie).punkte().stream()
                .map(punkt -> Raumpunkt.bei(punkt, requireNonNullElse(punkt.hoehe(), requireNonNullElse(hoehe, sonst))))
                .toList();
    }

    /** It or one of its sections says something that only today's Schall 03 reckons with. */
    public boolean besonders() {
        return zustand.besonders() || !abschnitte.isEmpty();
    }

    /** It has a key that the rules of release 1.0.0 know nothing of. */
    boolean mitNeuenAngaben() {
        return linie != null || besonders() || zuege.stream().anyMatch(zug -> !zug.fahrzeuge.isEmpty());
    }

    Gleisangaben fakt(int nummer) {
        return new Gleisangaben(
                nummer,
                id,
                zuege.stream()
                        .anyMatch(zug ->
                                zug.laenge == null || zug.geschwindigkeit == null || zug.scheibenbremsen == null));
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if (querschnitt.abstand().alle().anyMatch(abstaende -> abstaende.size() > 1)) {
            einwaende.melde(
                    "abstand", "Ein Gleis hat einen Abstand je Immissionsort. Legen Sie jedes Gleis einzeln an.");
        }
        if (linie != null) {
            pruefeLinie(linie, einwaende);
        } else if (!abschnitte.isEmpty() && einwaende.gelesen("linie")) {
            einwaende.melde(
                    "abschnitte", "Abschnitte zählen entlang der „linie“ des Gleises. Nennen Sie sie statt „abstand“.");
        }
        if (anteil != null && anteil > 0 && anteil <= 1) {
            einwaende.melde(
                    "anteil",
                    "Der Anteil zählt in Prozent. Schreiben Sie 50 für die Hälfte der Züge und 100 für alle.");
        }
    }

    private void pruefeLinie(Linie achse, Einwaende einwaende) {
        if (!(querschnitt.abstand().leer()
                && querschnitt.ortshoehe().leer()
                && querschnitt.pegelaenderung().leer())) {
            einwaende.melde(
                    "linie",
                    "Mit Koordinaten entfallen „abstand“, „ortshoehe“ und „pegelaenderung“. Nennen Sie stattdessen die „lage“ der Orte und die „hindernisse“, oder streichen Sie die Linie.");
        }
        long mitHoehe =
                achse.punkte().stream().filter(punkt -> punkt.hoehe() != null).count();
        if (hoehe != null
                && mitHoehe == achse.punkte().size()
                && achse.punkte().stream().anyMatch(punkt -> !hoehe.equals(punkt.hoehe()))) {
            einwaende.melde("hoehe", "Die Punkte der Linie nennen schon andere Höhen. Streichen Sie eine der Angaben.");
        } else if (hoehe == null && mitHoehe > 0 && mitHoehe < achse.punkte().size() && einwaende.gelesen("hoehe")) {
            einwaende.melde("linie", "Nur ein Teil der Punkte nennt eine Höhe. Ergänzen Sie „hoehe“ für die übrigen.");
        }
        double laenge = achse.grundriss().getLength();
        abschnitte.stream()
                .filter(einer -> einer.bis() > laenge + UEBERSTAND)
                .forEach(einer -> einwaende.melde(
                        einer,
                        "bis",
                        "Die Linie des Gleises ist nur " + German.number(laenge)
                                + " m lang. „von“ und „bis“ zählen in Metern ab ihrem ersten Punkt."));
    }
}
