package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import java.util.List;
import java.util.Optional;

/**
 * A result with all else that its Prüfvermerk shows.
 *
 * @param detailed whether the annexes cover all rows, as far as a document can hold them
 */
public record PruefvermerkData(
        Ergebnis ergebnis,
        Eingabe eingaben,
        Lageskizze skizze,
        List<Nachweis> nachweise,
        Berichtsangaben berichtsangaben,
        boolean detailed) {
    public PruefvermerkData detailed(boolean value) {
        return new PruefvermerkData(ergebnis, eingaben, skizze, nachweise, berichtsangaben, value);
    }

    public Optional<Nachweis> nachweis(Pruefung row) {
        return nachweise.stream().filter(nachweis -> nachweis.gehoertZu(row)).findFirst();
    }
}
