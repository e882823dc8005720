package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Immissionsort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An Immissionsort as the case describes it; {@code nurTags} if it is not used at night. */
public record Ort(
        int nummer, String id, Gebiet gebiet, @Nullable Gebiet schutzWie, boolean innen, boolean nurTags)
        implements Gegenstand {
    public Ort(int nummer, Immissionsort ort, boolean innen) {
        this(nummer, ort.id(), ort.gebiet(), ort.schutzWie(), innen, ort.nutzung() == Zeit.TAG);
    }

    /** The places among these things. */
    public static List<Ort> unter(List<Gegenstand> gegenstaende) {
        return gegenstaende.stream()
                .filter(Ort.class::isInstance)
                .map(Ort.class::cast)
                .toList();
    }

    @Override
    public String pfad(String schluessel) {
        return "immissionsorte[" + nummer + "]." + schluessel;
    }

    @Override
    public long rang() {
        return nummer;
    }

    // The engine hashes and compares places all the time, and within a case the number says it all.
    @Override
    public boolean equals(Object anderer) {
        return anderer instanceof Ort ort && ort.nummer == nummer;
    }

    @Override
    public int hashCode() {
        return nummer;
    }
}
