package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Urteil;
import java.util.ArrayList;
import java.util.List;

/** A verdict on the whole case, without rows: the regulation does not apply, or it is open whether it does. */
public record Fallentscheidung(Urteil urteil, Satz satz, List<Frage> fragen) {
    public Fallentscheidung mitFrage(String pfad, String vorlage, Object... werte) {
        List<Frage> alle = new ArrayList<>(fragen);
        alle.add(Funktionen.frage(pfad, vorlage, werte));
        return new Fallentscheidung(urteil, satz, alle);
    }
}
