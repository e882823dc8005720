package de.pegelrecht.regelwerk.baumaschine;

import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.regelwerk.baumaschine.fakten.Maschinenart;
import de.pegelrecht.regelwerk.baumaschine.fakten.Vorgangsart;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case about one construction machine. */
public record BaumaschinenFall(
        @Eingebettet Kopf kopf,
        Typenschild maschine,
        @Pflicht @Eindeutig("art") List<Vorgangsangaben> vorgaenge) implements Fall {

    /** What the machine is. */
    public record Typenschild(
            Maschinenart art,

            @Nullable @Bereich(von = 0.1, bis = 5000, einheit = Einheit.KILOWATT)
            Double leistungKw,

            @Nullable @Bereich(von = 0.01, bis = 500, einheit = Einheit.KUBIKMETER_JE_MINUTE)
            Double liefermenge,

            @Nullable @Bereich(von = 0.5, bis = 50, einheit = Einheit.METER)
            Double laenge,

            @Nullable LocalDate inbetriebnahme,
            @Nullable Boolean gewerblich,
            boolean schrapper) {}

    /** One state of operation; {@code tonzuschlag} has one value for all points, or one for each. */
    public record Vorgangsangaben(
            Vorgangsart art,
            @Nullable Double emissionspegel,
            List<List<Double>> messpunkte,

            @Nullable @Bereich(von = 1, bis = 900, einheit = Einheit.METER)
            Double umfangMesslinie,

            @Bereich(von = 0, bis = 30) List<Double> tonzuschlag,
            @Nullable Double richtwert)
            implements Stimmig {
        @Override
        public void pruefe(Einwaende einwaende) {
            if (emissionspegel != null && !messpunkte.isEmpty()) {
                einwaende.melde("messpunkte", "Geben Sie entweder „emissionspegel“ oder „messpunkte“ an.");
            }
            if (messpunkte.stream().anyMatch(List::isEmpty)) {
                einwaende.melde("messpunkte", "Ein Messpunkt hat keine Messwerte. Ergänzen Sie sie.");
            }
            if (!tonzuschlag.isEmpty()
                    && (messpunkte.isEmpty() || (tonzuschlag.size() > 1 && tonzuschlag.size() != messpunkte.size()))) {
                einwaende.melde(
                        "tonzuschlag",
                        "Der Zuschlag gehört zu „messpunkte“. Nennen Sie einen Wert für alle Punkte oder"
                                + " einen für jeden; ein „emissionspegel“ enthält ihn schon.");
            }
        }
    }
}
