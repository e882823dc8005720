package de.pegelrecht.regelwerk.kontingent.suche;

import de.pegelrecht.akustik.Dezibel;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** A task as linear and integer programmes for ojAlgo. Every row is scaled to 1, which keeps the simplex stable. */
final class Optimierungsmodell {
    /** Solvers accept a row that is over by a rounding error; the check would not. */
    private static final double SICHERHEIT = 1e-7;

    static {
        // Otherwise ojAlgo greets unknown hardware on standard output, in the middle of the JSON.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** The best quotas seen, if any, and whether the search ran to its end. */
    record Suche(Optional<int[]> kontingente, boolean vollstaendig) {}

    private Optimierungsmodell() {}

    /** The best quotas if they need not be whole: no whole ones give more sound power. */
    static Optional<double[]> stetig(Verteilungsaufgabe aufgabe) {
        ExpressionsBasedModel modell = new ExpressionsBasedModel();
        double bezug = hoechsteLeistung(aufgabe);
        List<Expression> orte = orte(modell, aufgabe, 1);
        for (int i = 0; i < aufgabe.anzahl(); i++) {
            Verteilungsaufgabe.Spanne spanne = aufgabe.spannen().get(i);
            setze(
                    modell.addVariable()
                            .lower(Dezibel.energie(spanne.von() - spanne.bis()))
                            .upper(1),
                    aufgabe,
                    i,
                    Dezibel.energie(spanne.bis()),
                    bezug,
                    orte);
        }
        Optimisation.Result ergebnis = modell.maximise();
        return ergebnis.getState().isOptimal()
                ? Optional.of(IntStream.range(0, aufgabe.anzahl())
                        .mapToDouble(i -> aufgabe.spannen().get(i).bis() + Dezibel.pegel(ergebnis.doubleValue(i)))
                        .toArray())
                : Optional.empty();
    }

    /**
     * Looks for whole quotas with more sound power than {@code bisher}. It limits nodes, not seconds, and uses one thread,
     * so that the same task gives the same quotas on every machine.
     */
    static Suche ganzzahlig(Verteilungsaufgabe aufgabe, double bisher, int knoten) {
        ExpressionsBasedModel modell = new ExpressionsBasedModel();
        modell.options.integer(
                IntegerStrategy.newConfigurable().withParallelism(() -> 1).withGapTolerance(NumberContext.of(7)));
        modell.options.iterations_abort = Integer.MAX_VALUE;
        modell.options.iterations_suffice = knoten;
        List<Expression> orte = orte(modell, aufgabe, 1 - SICHERHEIT);
        for (int i = 0; i < aufgabe.anzahl(); i++) {
            Expression eines = modell.addExpression().level(1);
            for (int stufe = aufgabe.spannen().get(i).von();
                    stufe <= aufgabe.spannen().get(i).bis();
                    stufe++) {
                Variable gewaehlt = modell.addVariable().binary();
                eines.set(gewaehlt, 1);
                setze(gewaehlt, aufgabe, i, Dezibel.energie(stufe), bisher, orte);
            }
        }
        Optimisation.Result ergebnis = modell.maximise();
        return new Suche(
                ergebnis.getState().isFeasible() ? Optional.of(gewaehlte(aufgabe, ergebnis)) : Optional.empty(),
                ergebnis.getState().isOptimal());
    }

    private static int[] gewaehlte(Verteilungsaufgabe aufgabe, Optimisation.Result ergebnis) {
        int[] kontingente = aufgabe.mindestens();
        int variable = 0;
        for (int i = 0; i < kontingente.length; i++) {
            for (int stufe = aufgabe.spannen().get(i).von();
                    stufe <= aufgabe.spannen().get(i).bis();
                    stufe++) {
                if (ergebnis.doubleValue(variable++) > 0.5) {
                    kontingente[i] = stufe;
                }
            }
        }
        return kontingente;
    }

    private static List<Expression> orte(ExpressionsBasedModel modell, Verteilungsaufgabe aufgabe, double hoechstens) {
        return aufgabe.anteile().stream()
                .map(ort -> modell.addExpression().upper(hoechstens))
                .toList();
    }

    private static void setze(
            Variable variable,
            Verteilungsaufgabe aufgabe,
            int flaeche,
            double energie,
            double bezug,
            List<Expression> orte) {
        variable.weight(aufgabe.flaechen().get(flaeche) * energie / bezug);
        for (int j = 0; j < orte.size(); j++) {
            orte.get(j).set(variable, aufgabe.anteile().get(j).get(flaeche) * energie);
        }
    }

    private static double hoechsteLeistung(Verteilungsaufgabe aufgabe) {
        return aufgabe.leistung(aufgabe.spannen().stream()
                .mapToInt(Verteilungsaufgabe.Spanne::bis)
                .toArray());
    }
}
