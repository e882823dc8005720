package de.pegelrecht.fall;

import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Unit;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The building that an Immissionsort stands for, in place of a position.
 *
 * @param gebaeude the ids of its parts among the obstacles; empty for an ordinary place
 * @param fensterhoehen the middle of the windows above the ground, one for each storey
 */
public record Gebaeudeangabe(
        List<String> gebaeude,

        @InRange(min = 0.1, max = 500, unit = Unit.METRE) List<Double> fensterhoehen) {
    private static final Pattern TEIL = Pattern.compile(" \\(\\d+\\)$");

    public static final Gebaeudeangabe KEINE = new Gebaeudeangabe(List.of(), List.of());

    /** The remedy for all that holds at one point only. */
    public static final String EIGENER_ORT = "legen Sie dafür einen eigenen Immissionsort ohne „gebaeude“ an.";

    /** Of a building in several pieces, the readers of geodata number all but the first. */
    public boolean umfasst(String id) {
        return !leer()
                && (gebaeude.contains(id) || gebaeude.contains(TEIL.matcher(id).replaceFirst("")));
    }

    public boolean leer() {
        return gebaeude.isEmpty();
    }
}
