package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.fall.format.Unit;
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
        @NotEmpty @UniqueBy("quelle") List<Laufende> inBetrieb,
        @Nullable @InRange(min = 0, max = 160) Double laeq,
        @Nullable @InRange(min = 0, max = 160) Double lafmax,
        @Nullable @InRange(min = 0, max = 160) Double lafteq,
        @Nullable Aufzeichnung messung,
        @Nullable Boolean impulshaltig,
        @Nullable @InRange(min = 0, max = 160) Double fremdgeraeusch)
        implements SelfChecking {
    /** A source that ran, and its way to the substitute place; {@code daempfung} is that by plants and buildings. */
    public record Laufende(
            String quelle,

            @Nullable @InRange(min = Raumpunkt.KLEINSTER_ABSTAND, max = 1e5, unit = Unit.METRE)
            Double abstand,

            @Nullable @InRange(min = -40, max = 40) Double di,
            @Nullable @InRange(min = 0, max = 40) Double daempfung) {}

    /** For the way of the sound, on which the area has no bearing. */
    Immissionsort ort() {
        return new Immissionsort(id, Gebiet.MI, null, null, lage);
    }

    @Override
    public void check(Objections objections) {
        if (messung == null ? laeq == null : laeq != null || lafmax != null || lafteq != null) {
            objections.add(
                    "laeq",
                    "Nennen Sie entweder die gemessenen Pegel, mindestens „laeq“, oder unter „messung“ die Datei des Messgeräts.");
        } else if (messung != null && impulshaltig == null) {
            objections.add(
                    "impulshaltig",
                    "Ergänzen Sie „impulshaltig“: Bei „ja“ folgt der Zuschlag aus den Takten der Datei.");
        } else if (laeq != null && impulshaltig != null && impulshaltig == (lafteq == null)) {
            objections.add("impulshaltig", impulsmangel());
        } else if (laeq != null
                && ((lafteq != null && lafteq < laeq)
                        || (lafmax != null && lafmax < Objects.requireNonNullElse(lafteq, laeq)))) {
            objections.add(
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
