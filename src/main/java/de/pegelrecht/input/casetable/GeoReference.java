package de.pegelrecht.input.casetable;

import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.input.geo.building.Buildings;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a case names a file of buildings. Public only because the reader builds it like a model record.
 *
 * @param hoehe for those of which the file knows no height
 * @param geschosshoehe for those of which it knows only the storeys
 * @param reflexionsverlust for those of which it does not say how they reflect
 * @param ohne the names of those to leave out
 */
public record GeoReference(
        @Embedded TableReference table,
        @Nullable String ebene,

        @Nullable @InRange(min = 0.1, max = 500, unit = Unit.METRE)
        Double hoehe,

        @Nullable @InRange(min = 2, max = 10, unit = Unit.METRE)
        Double geschosshoehe,

        @Nullable @InRange(min = 0, max = 30) Double reflexionsverlust,
        List<String> ohne) {
    public static final String EXTENSIONS = Buildings.EXTENSIONS;

    /** Whether this names such a file in place of entries of that kind. */
    static boolean standsFor(CaseNode node, Class<?> model) {
        return model == Hindernisangabe.class
                && (node instanceof CaseNode.Mapping
                                ? Cursor.root(node).child("datei").node()
                                : node)
                        instanceof CaseNode.Scalar name
                && name.text().strip().matches("(?is).+\\.(" + EXTENSIONS + ")");
    }
}
