package de.pegelrecht.regelwerk.baumaschine;

import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.regelwerk.baumaschine.fakten.Maschinenart;
import de.pegelrecht.regelwerk.baumaschine.fakten.Vorgangsart;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case about one construction machine. */
public record BaumaschinenFall(
        @Embedded Kopf kopf,
        Typenschild maschine,
        @NotEmpty @UniqueBy("art") List<Vorgangsangaben> vorgaenge) implements Fall {

    /** What the machine is. */
    public record Typenschild(
            Maschinenart art,

            @Nullable @InRange(min = 0.1, max = 5000, unit = Unit.KILOWATT)
            Double leistungKw,

            @Nullable @InRange(min = 0.01, max = 500, unit = Unit.CUBIC_METRE_PER_MINUTE)
            Double liefermenge,

            @Nullable @InRange(min = 0.5, max = 50, unit = Unit.METRE)
            Double laenge,

            @Nullable LocalDate inbetriebnahme,
            @Nullable Boolean gewerblich,
            boolean schrapper) {}

    /** One state of operation; {@code tonzuschlag} has one value for all points, or one for each. */
    public record Vorgangsangaben(
            Vorgangsart art,
            @Nullable Double emissionspegel,
            List<List<Double>> messpunkte,

            @Nullable @InRange(min = 1, max = 900, unit = Unit.METRE)
            Double umfangMesslinie,

            @InRange(min = 0, max = 30) List<Double> tonzuschlag,
            @Nullable Double richtwert)
            implements SelfChecking {
        @Override
        public void check(Objections objections) {
            if (emissionspegel != null && !messpunkte.isEmpty()) {
                objections.add("messpunkte", "Geben Sie entweder „emissionspegel“ oder „messpunkte“ an.");
            }
            if (messpunkte.stream().anyMatch(List::isEmpty)) {
                objections.add("messpunkte", "Ein Messpunkt hat keine Messwerte. Ergänzen Sie sie.");
            }
            if (!tonzuschlag.isEmpty()
                    && (messpunkte.isEmpty() || (tonzuschlag.size() > 1 && tonzuschlag.size() != messpunkte.size()))) {
                objections.add(
                        "tonzuschlag",
                        "Der Zuschlag gehört zu „messpunkte“. Nennen Sie einen Wert für alle Punkte oder"
                                + " einen für jeden; ein „emissionspegel“ enthält ihn schon.");
            }
        }
    }
}
