package de.pegelrecht.regelwerk.kontingent.suche;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.regelwerk.kontingent.suche.Verteilungsaufgabe.Spanne;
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

    private final ExpressionsBasedModel modell = new ExpressionsBasedModel();
    private final Verteilungsaufgabe aufgabe;
    private final double bezug;
    private final List<Expression> orte;

    /** Sound power counts in units of {@code bezug}; each place may use the share {@code hoechstens} of its allowance. */
    private Optimierungsmodell(Verteilungsaufgabe aufgabe, double bezug, double hoechstens) {
        this.aufgabe = aufgabe;
        this.bezug = bezug;
        orte = aufgabe.anteile().stream()
                .map(ort -> modell.addExpression().upper(hoechstens))
                .toList();
    }

    /** The best quotas if they need not be whole: no whole ones give more sound power. */
    static Optional<double[]> stetig(Verteilungsaufgabe aufgabe) {
        Optimierungsmodell programm = new Optimierungsmodell(aufgabe, aufgabe.leistung(aufgabe.hoechstens()), 1);
        for (int i = 0; i < aufgabe.anzahl(); i++) {
            Spanne spanne = aufgabe.spanne(i);
            programm.variable(i, spanne.bis())
                    .lower(Dezibel.energie(spanne.von() - spanne.bis()))
                    .upper(1);
        }
        Optimisation.Result ergebnis = programm.modell.maximise();
        return ergebnis.getState().isOptimal()
                ? Optional.of(IntStream.range(0, aufgabe.anzahl())
                        .mapToDouble(i -> aufgabe.spanne(i).bis() + Dezibel.pegel(ergebnis.doubleValue(i)))
                        .toArray())
                : Optional.empty();
    }

    /**
     * Looks for whole quotas with more sound power than {@code bisher}. It limits nodes, not seconds, and uses one thread,
     * so that the same task gives the same quotas on every machine.
     */
    static Suche ganzzahlig(Verteilungsaufgabe aufgabe, double bisher, int knoten) {
        Optimierungsmodell programm = new Optimierungsmodell(aufgabe, bisher, 1 - SICHERHEIT);
        ExpressionsBasedModel modell = programm.modell;
        modell.options.integer(
                IntegerStrategy.newConfigurable().withParallelism(() -> 1).withGapTolerance(NumberContext.of(7)));
        modell.options.iterations_abort = Integer.MAX_VALUE;
        modell.options.iterations_suffice = knoten;
        for (int i = 0; i < aufgabe.anzahl(); i++) {
            Expression eines = modell.addExpression().level(1);
            for (int stufe = aufgabe.spanne(i).von(); stufe <= aufgabe.spanne(i).bis(); stufe++) {
                eines.set(programm.variable(i, stufe).binary(), 1);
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
            for (int stufe = aufgabe.spanne(i).von(); stufe <= aufgabe.spanne(i).bis(); stufe++) {
                if (ergebnis.doubleValue(variable++) > 0.5) {
                    kontingente[i] = stufe;
                }
            }
        }
        return kontingente;
    }

    /** Adds a variable that is 1 where the area has this quota. */
    private Variable variable(int flaeche, int kontingent) {
        double energie = Dezibel.energie(kontingent);
        Variable variable = modell.addVariable().weight(aufgabe.flaechen().get(flaeche) * energie / bezug);
        for (int j = 0; j < orte.size(); j++) {
            orte.get(j).set(variable, aufgabe.anteile().get(j).get(flaeche) * energie);
        }
        return variable;
    }
}
