package de.pegelrecht.messung.auswertung;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Pegelreihe;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Decides where the levels of one place come from: its log, else its sources or machines, else what the case states. */
public record Pegelwahl(
        Optional<Dauermessung> messung, Function<Stelle, Ortspegel> angegeben, Pegeltabelle bescheid, FactList fakten) {

    /** Gives the rows of the log, and tells of each. */
    public void trageMessungEin(BiConsumer<Pegelreihe, Dauermessung> danach) {
        messung.ifPresent(eine -> eine.reihen(angegeben).forEach(reihe -> {
            trageEin(reihe);
            danach.accept(reihe, eine);
        }));
    }

    public boolean gemessen(Stelle stelle) {
        return messung.isPresent() && messung.get().erledigt(stelle, angegeben.apply(stelle));
    }

    public void trageEin(Pegelreihe reihe) {
        reihe.trageEin(bescheid, fakten);
    }

    /** At a time that the log leaves open, running sources count unless the case states a level and none of them has one here. */
    public static <Q> boolean gerechnet(List<Q> laufende, Predicate<Q> hatPegel, boolean mitAngabe) {
        return !laufende.isEmpty() && (!mitAngabe || laufende.stream().anyMatch(hatPegel));
    }
}
