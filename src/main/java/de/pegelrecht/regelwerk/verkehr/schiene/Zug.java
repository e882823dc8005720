package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bauweise;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Datenblatt;
import java.util.List;
import java.util.stream.Stream;

/**
 * The trains of one class on one track.
 *
 * @param tempo the highest that its vehicles allow; infinite for a tram that names none
 */
record Zug(double jeStunde, double tempo, List<Zug.Wagen> wagen) {
    /** So many vehicles of one kind in each train. */
    record Wagen(Datenblatt blatt, double achsen, double anzahl) {}

    boolean gueterzug() {
        return hat(Bauweise.GUETERWAGEN);
    }

    boolean hat(Bauweise bauweise) {
        return wagen.stream()
                .anyMatch(
                        einer -> einer.anzahl() > 0 && einer.blatt().bauweise().contains(bauweise));
    }

    /** It names no other vehicle, not even 0 of them. */
    boolean nurAus(Bauweise... bauweisen) {
        return wagen.stream()
                .allMatch(einer -> Stream.of(bauweisen).anyMatch(einer.blatt().bauweise()::contains));
    }

    double fahrzeugeJeStunde() {
        return jeStunde * wagen.stream().mapToDouble(Wagen::anzahl).sum();
    }
}
