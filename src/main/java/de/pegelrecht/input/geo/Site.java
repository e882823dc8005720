package de.pegelrecht.input.geo;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import org.locationtech.jts.geom.Envelope;

/** The part of the world that a case needs, in the case's coordinates, and the UTM zone that its files agree on. */
public final class Site {
    private final Envelope box;
    private final int prefix;
    private int zone;
    private String zoneOwner = "der Fall";

    /** Everything that touches the box is kept. */
    public Site(Envelope box) {
        this.box = box.copy();
        prefix = prefixOf(box.centre().x);
        zone = prefix;
    }

    /** The zone that stands before an easting, or 0. */
    static int prefixOf(double east) {
        return east >= 32e6 && east < 34e6 ? (int) (east / 1e6) : 0;
    }

    public Envelope box() {
        return box.copy();
    }

    public void widen(Envelope more) {
        box.expandToInclude(more);
    }

    public boolean touches(Envelope other) {
        return box.intersects(other);
    }

    /** For a file whose coordinates are taken as they are: only its zone must fit. */
    public void note(String file, String system) {
        switch (CoordinateSystem.of(system)) {
            case UTM_32 -> agree(file, 32);
            case UTM_33 -> agree(file, 33);
            default -> {}
        }
    }

    int prefix() {
        return prefix;
    }

    void agree(String file, int itsZone) {
        if (zone == 0) {
            zone = itsZone;
            zoneOwner = German.quote(InputFile.withoutFolder(file));
        } else if (zone != itsZone) {
            throw new FallUnlesbar(
                    file,
                    0,
                    German.quote(InputFile.withoutFolder(file)) + " liegt in " + system(itsZone) + ", " + zoneOwner
                            + " aber in " + system(zone)
                            + ". Speichern Sie alle Dateien im Koordinatensystem des Falls, etwa mit QGIS.");
        }
    }

    private static String system(int zone) {
        return "UTM-Zone " + zone + " (EPSG:258" + zone + ")";
    }
}
