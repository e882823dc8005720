package de.pegelrecht.regelwerk.anlage;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Betriebspegel;
import de.pegelrecht.fakten.Fremdgeraeusch;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Messzuschlaege;
import java.util.List;
import java.util.Optional;

/** Gives the steady extraneous noise at a place, and beside it the installation's level while it runs. */
record Fremdgeraeuschvergleich(FactList fakten, Anlagenort angaben) {

    void rechne(Stelle stelle, Dauermessung messung) {
        Messzuschlaege zuschlaege = messung.zuschlaege();
        angaben.fremdgeraeuschL95()
                .pegel(stelle.zeit())
                .ifPresent(l95 -> messung.betriebspegel(stelle)
                        .filter(pegel -> !zuschlaege.mitTakten())
                        .ifPresent(pegel -> {
                            fakten.add(new Fremdgeraeusch(
                                    stelle, l95, Antwort.von(zuschlaege.ki() > 0 || zuschlaege.kt() > 0)));
                            fakten.add(new Betriebspegel(stelle, pegel, pegel + zuschlaege.ki()));
                        }));
    }

    void rechne(Stelle stelle, Quellensumme summe, List<Beitrag> laufende) {
        Optional<Double> l95 = angaben.fremdgeraeuschL95().pegel(stelle.zeit());
        if (l95.isEmpty()) {
            return;
        }
        double ki = requireNonNullElse(angaben.ki(), 0.0);
        Optional<Double> laeq = angaben.laeq().pegel(stelle.zeit());
        boolean auffaellig = ki > 0
                || requireNonNullElse(angaben.kt(), 0.0) > 0
                || laufende.stream().anyMatch(beitrag -> beitrag.ki() > 0 || beitrag.kt() > 0);
        if (summe.beurteilungspegel().isPresent()) {
            // Of a stated and a computed level, the higher counts.
            double angegeben = laeq.orElse(Dezibel.STILLE);
            fakten.add(new Fremdgeraeusch(stelle, l95.get(), Antwort.von(auffaellig)));
            fakten.add(new Betriebspegel(
                    stelle,
                    Math.max(angegeben, summe.betriebspegel(beitrag -> 0)),
                    Math.max(angegeben + ki, summe.betriebspegel(Beitrag::ki))));
        } else if (!stelle.selten()) {
            boolean bekannt = auffaellig || (angaben.ki() != null && angaben.kt() != null);
            fakten.add(new Fremdgeraeusch(stelle, l95.get(), bekannt ? Antwort.von(auffaellig) : Antwort.UNBEKANNT));
            laeq.ifPresent(pegel -> fakten.add(new Betriebspegel(stelle, pegel, pegel + ki)));
        }
    }
}
