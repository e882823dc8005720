package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.fakten.NeueAngabe;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.messung.auswertung.Kurzauswertung;
import de.pegelrecht.regelwerk.talaerm.fakten.Ersatzort;
import de.pegelrecht.regelwerk.talaerm.fakten.Ersatzverlauf;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The levels of a measurement at a substitute place, as stated or read once from its file. */
record Ersatzwerte(Ersatzmessung angaben, Ersatzort fakt, Optional<Kurzauswertung> datei) {
    static List<Ersatzwerte> von(List<Ersatzmessung> messungen) {
        List<Ersatzwerte> alle = new ArrayList<>();
        for (Ersatzmessung eine : messungen) {
            alle.add(new Ersatzwerte(
                    eine,
                    new Ersatzort(alle.size(), eine.id()),
                    Optional.ofNullable(eine.messung()).map(Kurzauswertung::new)));
        }
        return List.copyOf(alle);
    }

    double laeq() {
        return datei.map(Kurzauswertung::laeq).orElseGet(() -> requireNonNull(angaben.laeq()));
    }

    /** Without the minutes that lie more than so many dB below the loudest. */
    double laeqOhnePausen(double spanne) {
        return datei.map(werte -> werte.minuten().mittelDerLauten(spanne))
                .filter(pegel -> pegel > laeq())
                .orElseGet(this::laeq);
    }

    /** Empty unless the noise has impulses. */
    Optional<Double> lafteq() {
        return datei.filter(werte -> Boolean.TRUE.equals(angaben.impulshaltig()))
                .map(werte -> Math.max(werte.laeq(), werte.lafteq()))
                .or(() -> Optional.ofNullable(angaben.lafteq()));
    }

    /** Its peak, or a lower bound of it. */
    Optional<Double> hoechsterWert() {
        return datei.map(Kurzauswertung::hoechsterWert).or(() -> Optional.ofNullable(angaben.lafmax()));
    }

    boolean spitzeBekannt() {
        return datei.map(Kurzauswertung::spitzeBekannt).orElse(angaben.lafmax() != null);
    }

    boolean impulseBeurteilt() {
        return angaben.impulshaltig() != null || angaben.lafteq() != null;
    }

    boolean umfasst(String quelle) {
        return angaben.inBetrieb().stream().anyMatch(eine -> eine.quelle().equals(quelle));
    }

    void beschreibe(FactList fakten) {
        fakten.addOnce(new NeueAngabe("ersatzmessungen"));
        fakten.add(fakt);
        datei.ifPresent(werte -> {
            werte.beschreibe(fakten, fakt);
            fakten.add(new Ersatzverlauf(fakt, werte.minuten().spanne()));
        });
    }
}
