package de.pegelrecht.regelwerk.verkehr.wege;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Tabellenvermerk;
import de.pegelrecht.fall.format.Derived;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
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

        @Nullable @InRange(min = 0, max = 150, unit = Unit.METRE)
        Double hoehe,

        @Embedded Querschnitt querschnitt,
        @Embedded Gleiszustand zustand,
        boolean freieStrecke,
        List<Gleisabschnitt> abschnitte,

        @Nullable @InRange(min = 0, max = 100, unit = Unit.PER_CENT)
        Double anteil,

        @NotEmpty List<Zugklasse> zuege)
        implements Strecke, SelfChecking {
    /** A section may end so many metres beyond the line, whose length staff know only roughly. */
    private static final double UEBERSTAND = 1;

    /** Trains of one kind; {@code anzahl} counts those of the whole day and the whole night. */
    public record Zugklasse(
            @Nullable String art,
            @Nullable Verkehrsmenge anzahl,

            @Nullable @InRange(min = 5, max = 2000, unit = Unit.METRE)
            Double laenge,

            @Nullable @InRange(min = 5, max = 400, unit = Unit.KILOMETRE_PER_HOUR)
            Double geschwindigkeit,

            @Nullable @InRange(min = 0, max = 100, unit = Unit.PER_CENT)
            Double scheibenbremsen,

            @Nullable String fahrzeugart,

            @InRange(min = 0, max = 200, unit = Unit.NONE) Map<String, Double> fahrzeuge,

            @Derived @Nullable Tabellenvermerk vermerk) {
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
    public void check(Objections objections) {
        if (querschnitt.abstand().alle().anyMatch(abstaende -> abstaende.size() > 1)) {
            objections.add(
                    "abstand", "Ein Gleis hat einen Abstand je Immissionsort. Legen Sie jedes Gleis einzeln an.");
        }
        if (linie != null) {
            pruefeLinie(linie, objections);
        } else if (!abschnitte.isEmpty() && objections.wasRead("linie")) {
            objections.add(
                    "abschnitte", "Abschnitte zählen entlang der „linie“ des Gleises. Nennen Sie sie statt „abstand“.");
        }
        if (anteil != null && anteil > 0 && anteil <= 1) {
            objections.add(
                    "anteil",
                    "Der Anteil zählt in Prozent. Schreiben Sie 50 für die Hälfte der Züge und 100 für alle.");
        }
    }

    private void pruefeLinie(Linie achse, Objections objections) {
        if (!(querschnitt.abstand().leer()
                && querschnitt.ortshoehe().leer()
                && querschnitt.pegelaenderung().leer())) {
            objections.add(
                    "linie",
                    "Mit Koordinaten entfallen „abstand“, „ortshoehe“ und „pegelaenderung“. Nennen Sie stattdessen die „lage“ der Orte und die „hindernisse“, oder streichen Sie die Linie.");
        }
        long mitHoehe =
                achse.punkte().stream().filter(punkt -> punkt.hoehe() != null).count();
        if (hoehe != null
                && mitHoehe == achse.punkte().size()
                && achse.punkte().stream().anyMatch(punkt -> !hoehe.equals(punkt.hoehe()))) {
            objections.add("hoehe", "Die Punkte der Linie nennen schon andere Höhen. Streichen Sie eine der Angaben.");
        } else if (hoehe == null && mitHoehe > 0 && mitHoehe < achse.punkte().size() && objections.wasRead("hoehe")) {
            objections.add("linie", "Nur ein Teil der Punkte nennt eine Höhe. Ergänzen Sie „hoehe“ für die übrigen.");
        }
        double laenge = achse.grundriss().getLength();
        abschnitte.stream()
                .filter(einer -> einer.bis() > laenge + UEBERSTAND)
                .forEach(einer -> objections.add(
                        einer,
                        "bis",
                        "Die Linie des Gleises ist nur " + German.number(laenge)
                                + " m lang. „von“ und „bis“ zählen in Metern ab ihrem ersten Punkt."));
    }
}
