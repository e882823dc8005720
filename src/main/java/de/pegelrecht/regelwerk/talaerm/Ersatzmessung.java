package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A short measurement at a substitute place, while some sources ran.
 *
 * @param messung a meter's file in place of the levels
 * @param fremdgeraeusch the extraneous L_Aeq that the reading holds
 */
public record Ersatzmessung(
        String id,
        @Nullable Punkt lage,
        @Pflicht @Eindeutig("quelle") List<Laufende> inBetrieb,
        @Nullable @Bereich(von = 0, bis = 160) Double laeq,
        @Nullable @Bereich(von = 0, bis = 160) Double lafmax,
        @Nullable @Bereich(von = 0, bis = 160) Double lafteq,
        @Nullable Aufzeichnung messung,
        @Nullable Boolean impulshaltig,
        @Nullable @Bereich(von = 0, bis = 160) Double fremdgeraeusch)
        implements Stimmig {
    /** A source that ran, and its way to the substitute place; {@code daempfung} is that by plants and buildings. */
    public record Laufende(
            String quelle,

            @Nullable @Bereich(von = Raumpunkt.KLEINSTER_ABSTAND, bis = 1e5, einheit = Einheit.METER)
            Double abstand,

            @Nullable @Bereich(von = -40, bis = 40) Double di,
            @Nullable @Bereich(von = 0, bis = 40) Double daempfung) {}

    /** For the way of the sound, on which the area has no bearing. */
    Immissionsort ort() {
        return new Immissionsort(id, Gebiet.MI, null, null, lage);
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if (messung == null ? laeq == null : laeq != null || lafmax != null || lafteq != null) {
            einwaende.melde(
                    "laeq",
                    "Nennen Sie entweder die gemessenen Pegel, mindestens „laeq“, oder unter „messung“ die Datei des Messgeräts.");
        } else if (messung != null && impulshaltig == null) {
            einwaende.melde(
                    "impulshaltig",
                    "Ergänzen Sie „impulshaltig“: Bei „ja“ folgt der Zuschlag aus den Takten der Datei.");
        } else if (laeq != null && impulshaltig != null && impulshaltig == (lafteq == null)) {
            einwaende.melde("impulshaltig", impulsmangel());
        } else if (laeq != null
                && ((lafteq != null && lafteq < laeq)
                        || (lafmax != null && lafmax < Objects.requireNonNullElse(lafteq, laeq)))) {
            einwaende.melde(
                    "laeq",
                    "„lafteq“ kann nicht unter „laeq“ liegen, und „lafmax“ unter keinem von beiden. Sind die Werte vertauscht?");
        }
    }

    private String impulsmangel() {
        return lafteq == null
                ? "Für ein impulshaltiges Geräusch fehlt „lafteq“, der Taktmaximal-Mittelungspegel. Ergänzen Sie ihn."
                : "„lafteq“ gehört nur zu einem impulshaltigen Geräusch. Berichtigen Sie eine der Angaben.";
    }
}
