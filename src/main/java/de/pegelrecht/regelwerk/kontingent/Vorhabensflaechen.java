package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The land whose quotas a project claims. */
public record Vorhabensflaechen(@Pflicht List<Grundstueck> flaechen) {
    /** A whole Teilfläche by its id, or an outline to be cut against all of them. */
    public record Grundstueck(
            @Nullable String teilflaeche, @Nullable Umriss umriss) implements Stimmig {
        @Override
        public void pruefe(Einwaende einwaende) {
            if ((teilflaeche == null) == (umriss == null)) {
                einwaende.melde(
                        "umriss",
                        "Eine Fläche des Vorhabens braucht genau eines: „teilflaeche“ für eine ganze Teilfläche oder „umriss“ für ein Grundstück.");
            }
        }
    }
}
