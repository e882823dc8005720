package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bauweise;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Datenblatt;
import java.util.List;

/**
 * The trains of one class on one track.
 *
 * @param tempo the highest that its vehicles allow; infinite for a tram that names none
 */
record Zug(double jeStunde, double tempo, List<Zug.Wagen> wagen) {
    /** So many vehicles of one kind in each train. */
    record Wagen(Datenblatt blatt, double achsen, double anzahl) {}

    boolean gueterzug() {
        return wagen.stream()
                .anyMatch(
                        einer -> einer.anzahl() > 0 && einer.blatt().bauweise().contains(Bauweise.GUETERWAGEN));
    }

    double fahrzeugeJeStunde() {
        return jeStunde * wagen.stream().mapToDouble(Wagen::anzahl).sum();
    }
}
