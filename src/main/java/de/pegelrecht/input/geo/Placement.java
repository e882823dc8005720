package de.pegelrecht.input.geo;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.tree.BadValue;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Brings the coordinates of one file into those of the case. */
public final class Placement {
    private static final String USE_UTM =
            " Laden Sie die Daten in UTM (ETRS89, EPSG:25832 oder 25833), oder rechnen Sie sie um, etwa mit QGIS.";
    private static final String GAUSS_KRUEGER = "Die Datei hat Gauß-Krüger-Koordinaten." + USE_UTM;

    private final Site site;
    private final String file;
    private final Envelope seen = new Envelope();

    public Placement(Site site, String file) {
        this.site = site;
        this.file = file;
    }

    /** Takes what the file says of its system: a name, a code or WKT. */
    public void declare(String system) {
        switch (CoordinateSystem.of(system)) {
            case UTM_32, UTM_33, UNSTATED -> site.note(file, system);
            case GAUSS_KRUEGER -> throw refuse(GAUSS_KRUEGER);
            case DEGREES -> throw refuse("Die Datei hat Längen- und Breitengrade." + USE_UTM);
            case OTHER ->
                throw refuse("Das Koordinatensystem " + BadValue.quote(system) + " ist nicht UTM in ETRS89." + USE_UTM);
        }
    }

    /** In Germany no easting looks like a northing, so the order of the two shows in the values. */
    public Coordinate point(double first, double second) {
        return isNorthing(first) && isEasting(second) ? eastNorth(second, first) : eastNorth(first, second);
    }

    /** For a file in which the order is fixed. */
    public Coordinate eastNorth(double east, double north) {
        if (!(Math.abs(east) < 1e9 && Math.abs(north) < 1e9)) {
            throw refuse(
                    "Die Datei enthält Koordinaten, die es nicht geben kann. Laden oder exportieren Sie sie erneut.");
        }
        if (isGaussKrueger(east, north) || isGaussKrueger(north, east)) {
            throw refuse(GAUSS_KRUEGER);
        }
        seen.expandToInclude(east, north);
        int prefix = Site.prefixOf(east);
        if (prefix != 0) {
            site.agree(file, prefix);
        }
        return new Coordinate(isEasting(east) ? east + (site.prefix() - prefix) * 1e6 : east, north);
    }

    /** Whether the box between two corners, as the file writes them, touches the site. */
    public boolean near(double first, double second, double otherFirst, double otherSecond) {
        return site.touches(new Envelope(point(first, second), point(otherFirst, otherSecond)));
    }

    public boolean near(Envelope placed) {
        return site.touches(placed);
    }

    /** Says where file and case lie, and what may be wrong. */
    public String whereabouts() {
        if (seen.isNull()) {
            return "Prüfen Sie, ob es die richtige Datei ist.";
        }
        Coordinate centre = site.box().centre();
        String remedy = "Prüfen Sie, ob es die richtige Kachel und dieselbe UTM-Zone ist.";
        if (new Envelope(5, 56, 5, 56).contains(seen) && isNorthing(centre.y)) {
            remedy = "Die Datei hat wohl Längen- und Breitengrade." + USE_UTM;
        } else if (isGaussKrueger(centre.x, centre.y)) {
            remedy = "Der Fall hat wohl Gauß-Krüger-Koordinaten. Geben Sie ihn in UTM (ETRS89) an.";
        } else if (isNorthing(centre.x) && isEasting(centre.y)) {
            remedy = "Im Fall steht wohl Nord vor Ost. Nennen Sie zuerst den Ostwert.";
        } else if (isNorthing(seen.getMinY()) && !isNorthing(centre.y)) {
            remedy = "Geben Sie auch den Fall in UTM-Koordinaten an.";
        }
        return "Die Daten reichen von " + text(seen.getMinX(), seen.getMinY()) + " bis "
                + text(seen.getMaxX(), seen.getMaxY()) + ", der Fall liegt bei " + text(centre.x, centre.y) + ". "
                + remedy;
    }

    public static String text(double east, double north) {
        return "(" + Math.round(east) + "; " + Math.round(north) + ")";
    }

    private FallUnlesbar refuse(String message) {
        return new FallUnlesbar(file, 0, message);
    }

    private static boolean isNorthing(double value) {
        return value > 5.1e6 && value < 6.3e6;
    }

    private static boolean isEasting(double value) {
        return (value > 1e5 && value < 1e6) || Site.prefixOf(value) != 0;
    }

    private static boolean isGaussKrueger(double east, double north) {
        return east >= 2e6 && east < 6e6 && isNorthing(north);
    }
}
