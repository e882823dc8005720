package de.pegelrecht.immission;

import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Pegelangabe;
import java.util.List;
import java.util.Optional;

/** A row's level, with the yardsticks that it rests on and what else the rules learn about it. */
public record Zeilenpegel(Anlagenpegel pegel, List<?> grundlagen, List<? extends Record> weitere) {
    public Zeilenpegel(Anlagenpegel pegel) {
        this(pegel, List.of(), List.of());
    }

    /** {@code angabe} is what the case states beside a computed or measured level. */
    public void trageEin(Optional<Pegelangabe> angabe, FactList fakten) {
        fakten.add(pegel, grundlagen);
        if (pegel.herkunft() != Herkunft.ANGEGEBEN) {
            angabe.ifPresent(eine -> fakten.add(new AngegebenerPegel(pegel.punkt(), eine.wert())));
        }
        weitere.forEach(fakten::add);
    }
}
