package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akte.Berichtsangaben;
import de.pegelrecht.akte.Eingabe;
import de.pegelrecht.akte.Lageskizze;
import de.pegelrecht.akte.Nachweis;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Pruefung;
import java.util.List;
import java.util.Optional;

/**
 * A result with all else that its Prüfvermerk shows.
 *
 * @param ausfuehrlich whether the annexes cover all rows, as far as a document can hold them
 */
public record Akte(
        Ergebnis ergebnis,
        Eingabe eingaben,
        Lageskizze skizze,
        List<Nachweis> nachweise,
        Berichtsangaben berichtsangaben,
        boolean ausfuehrlich) {
    public Akte ausfuehrlich(boolean neu) {
        return new Akte(ergebnis, eingaben, skizze, nachweise, berichtsangaben, neu);
    }

    Optional<Nachweis> nachweis(Pruefung zeile) {
        return nachweise.stream().filter(nachweis -> nachweis.gehoertZu(zeile)).findFirst();
    }
}
