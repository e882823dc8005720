package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A result with all else that its Prüfvermerk shows.
 *
 * @param detailed whether the annexes cover all rows, as far as a document can hold them
 * @param ohneKarte why a map that was asked for is missing; else empty
 */
public record PruefvermerkData(
        Ergebnis ergebnis,
        Eingabe eingaben,
        Lageskizze skizze,
        List<Nachweis> nachweise,
        Berichtsangaben berichtsangaben,
        boolean detailed,
        @Nullable Laermkarte karte,
        String ohneKarte) {
    public PruefvermerkData detailed(boolean value) {
        return new PruefvermerkData(ergebnis, eingaben, skizze, nachweise, berichtsangaben, value, karte, ohneKarte);
    }

    public PruefvermerkData withErgebnis(Ergebnis other) {
        return new PruefvermerkData(other, eingaben, skizze, nachweise, berichtsangaben, detailed, karte, ohneKarte);
    }

    public PruefvermerkData withKarte(@Nullable Laermkarte map, String whyNot) {
        return new PruefvermerkData(ergebnis, eingaben, skizze, nachweise, berichtsangaben, detailed, map, whyNot);
    }

    /** The limits of the rating level at one place. */
    Map<Zeit, Double> richtwerte(String ort, boolean selten) {
        Map<Zeit, Double> richtwerte = new EnumMap<>(Zeit.class);
        for (Pruefung row : ergebnis.pruefungen()) {
            boolean here = ort.equals(row.immissionsort()) && row.selten() == selten;
            if (here && row.groesse() == Groesse.BEURTEILUNGSPEGEL && row.richtwert() != null) {
                richtwerte.put(requireNonNull(row.zeit()), row.richtwert().doubleValue());
            }
        }
        return richtwerte;
    }

    Optional<Nachweis> nachweis(Pruefung row) {
        return nachweise.stream().filter(nachweis -> nachweis.gehoertZu(row)).findFirst();
    }
}
