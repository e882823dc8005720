package de.pegelrecht.engine;

import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drools.core.common.InternalAgenda;
import org.drools.core.phreak.RuleAgendaItem;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AgendaEventListener;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.ClassObjectFilter;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;

/** One run of the rules over one case, or part of one. For a single thread. */
public final class Sitzung implements AutoCloseable {
    /** Sound rules fire a few times for each fact; far more means a rule that feeds itself. */
    private static final int SCHRITTE_JE_FAKT = 200;

    private static final int SCHRITTE_MINDESTENS = 10_000;

    private final KieSession sitzung;
    private final Spur spur;
    private int eingefuegt;
    private UnaryOperator<Record> wandlung = UnaryOperator.identity();

    private final Versuch versuch;
    private final @Nullable Aufsicht aufsicht;

    Sitzung(KieSession sitzung, Spur spur, Versuch versuch, @Nullable Aufsicht aufsicht) {
        this.aufsicht = aufsicht;
        this.versuch = versuch;
        this.sitzung = sitzung;
        this.spur = spur;
        sitzung.addEventListener((AgendaEventListener) spur);
        sitzung.addEventListener((RuleRuntimeEventListener) spur);
        if (versuch.variante() >= 0) {
            sitzung.insert(new Versuch.Schalter(versuch.variante()));
        }
    }

    /** From now on each of Java's facts passes through this function on its way in. */
    public void wandle(UnaryOperator<Record> neue) {
        wandlung = neue;
    }

    public void fuegeEin(Record fakt) {
        fuegeEin(fakt, List.of());
    }

    /** Inserts a fact that Java computed from these yardsticks; the derivation leads through it to them. */
    public void fuegeEin(Record fakt, List<?> grundlagen) {
        spur.berechnetAus(grundlagen);
        sitzung.insert(wandlung.apply(fakt));
        eingefuegt++;
    }

    /** Takes one of Java's facts back, with all that the rules have derived from it. */
    public void entferne(Record fakt) {
        sitzung.delete(sitzung.getFactHandle(fakt));
    }

    /** Puts a fact, just as it is, in the place of one of Java's. */
    public void ersetze(Record alt, Record neu) {
        entferne(alt);
        spur.berechnetAus(List.of());
        sitzung.insert(neu);
    }

    /** Runs the rules until none has anything to add. */
    public void feuere() {
        int grenze = SCHRITTE_MINDESTENS + SCHRITTE_JE_FAKT * eingefuegt;
        int schritte;
        try {
            schritte = aufsicht == null ? feuere(grenze) : aufsicht.fuehreAus(() -> feuere(grenze), new Einblick());
        } catch (Aufsicht.Abgebrochen e) {
            throw new RegelnFehlerhaft(String.valueOf(e.getMessage()), e);
        } catch (RuntimeException e) {
            throw new RegelnFehlerhaft(absturz(e), e);
        }
        if (schritte >= grenze) {
            throw new RegelnFehlerhaft("Die Regeln kommen zu keinem Ende; immer wieder lief "
                    + Regel.liste(spur.kreislauf().stream())
                    + ". Prüfen Sie, ob eine Regel ihre eigene Bedingung erfüllt oder aufhebt.");
        }
    }

    /** The facts of a type, in no particular order. */
    public <T> List<T> alle(Class<T> typ) {
        List<T> fakten = new ArrayList<>();
        for (Object fakt : sitzung.getObjects(new ClassObjectFilter(typ))) {
            fakten.add(typ.cast(fakt));
        }
        return fakten;
    }

    /** The yardsticks of a type, in an order that does not depend on the order of the rules. */
    public <T extends Massstab> List<T> massstaebe(Class<T> typ) {
        List<T> massstaebe = alle(typ);
        massstaebe.sort(Comparator.<T, String>comparing(
                        einer -> regel(einer).map(Regel::fundstelle).orElse(""))
                .thenComparing(Massstab::wortlaut));
        return massstaebe;
    }

    /** The one fact of a type that the computation cannot do without. */
    public <T> T einziger(Class<T> typ) {
        List<T> alle = alle(typ);
        if (alle.size() != 1) {
            throw new RegelnFehlerhaft("Die Regeln müssen " + German.quote(typ.getSimpleName())
                    + " genau einmal festlegen, nicht " + alle.size() + "-mal.");
        }
        return alle.get(0);
    }

    /** The same for a fact that older rules may lack. */
    public <T> Optional<T> hoechstensEiner(Class<T> typ) {
        List<T> alle = alle(typ);
        return alle.size() > 1 ? Optional.of(einziger(typ)) : alle.stream().findFirst();
    }

    /** The facts of a type by what each is about. Two about the same thing would make the result a matter of chance. */
    public <K, T> Map<K, T> nach(Class<T> typ, Function<T, K> bezug) {
        Map<K, T> fakten = new HashMap<>();
        for (T fakt : alle(typ)) {
            T anderer = fakten.put(bezug.apply(fakt), fakt);
            if (anderer != null) {
                throw new RegelnFehlerhaft(
                        German.quote(typ.getSimpleName()) + " wird für denselben Gegenstand mehrfach festgelegt, von "
                                + Regel.liste(Stream.concat(regel(fakt).stream(), regel(anderer).stream())) + ".");
            }
        }
        return fakten;
    }

    /** The rule that stated a fact; empty for Java's facts. */
    public Optional<Regel> regel(Object fakt) {
        return spur.regel(fakt);
    }

    /** The rules behind a fact, premises first. */
    public List<Herleitung> herleitung(Object fakt) {
        return spur.herleitung(fakt);
    }

    @Override
    public void close() {
        if (aufsicht == null || !aufsicht.gesperrt()) {
            sitzung.dispose();
        }
    }

    private int feuere(int grenze) {
        try {
            return versuch.equals(Versuch.KEINER)
                    ? sitzung.fireAllRules(grenze)
                    : sitzung.fireAllRules(treffer -> darfFeuern(treffer.getRule()), grenze);
        } finally {
            Regel.beende();
        }
    }

    private final class Einblick implements Aufsicht.Stand {
        @Override
        public int schritt() {
            return spur.schritt();
        }

        @Override
        public int fakten() {
            return eingefuegt;
        }

        @Override
        public @Nullable Rule folge() {
            return spur.folge();
        }

        @Override
        public @Nullable Rule naechste() {
            try {
                RuleAgendaItem eintrag = ((InternalAgenda) sitzung.getAgenda())
                        .getAgendaGroupsManager()
                        .peekNextRule();
                return eintrag == null ? null : eintrag.getRule();
            } catch (RuntimeException e) {
                // The agenda was changing under this look; a stuck one does not.
                return null;
            }
        }
    }

    private boolean darfFeuern(Rule regel) {
        String kennung = Regelquelle.kennung(regel.getPackageName(), regel.getName());
        versuch.gefeuert().accept(kennung);
        return !kennung.equals(versuch.ausgesetzt());
    }

    private String absturz(RuntimeException fehler) {
        Throwable ursache = fehler;
        while (!(ursache instanceof RegelnFehlerhaft) && ursache.getCause() != null) {
            ursache = ursache.getCause();
        }
        String meldung = ursache instanceof RegelnFehlerhaft ? ursache.getMessage() : "Drools meldet: " + ursache;
        return fehler instanceof ConsequenceException
                ? "Die Regel " + letzteRegel() + " lässt sich nicht ausführen. " + meldung
                : "Die Bedingung einer Regel lässt sich nicht auswerten. " + meldung;
    }

    private String letzteRegel() {
        return spur.letzteRegel().map(Regel::text).orElse("keine Regel");
    }
}
