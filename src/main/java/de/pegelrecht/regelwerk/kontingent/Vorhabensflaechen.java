package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The land whose quotas a project claims. */
public record Vorhabensflaechen(@NotEmpty List<Grundstueck> flaechen) {
    /** A whole Teilfläche by its id, or an outline to be cut against all of them. */
    public record Grundstueck(
            @Nullable String teilflaeche, @Nullable Umriss umriss) implements SelfChecking {
        @Override
        public void check(Objections objections) {
            if ((teilflaeche == null) == (umriss == null)) {
                objections.add(
                        "umriss",
                        "Eine Fläche des Vorhabens braucht genau eines: „teilflaeche“ für eine ganze Teilfläche oder „umriss“ für ein Grundstück.");
            }
        }
    }
}
