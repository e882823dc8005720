package de.pegelrecht.engine;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;

/**
 * Runs edited rules on another thread, and ends a rule that loops, calls itself without end or eats the memory. The limits
 * hold for one step from firing to firing, never for a run. A sleeping computer or a long garbage
 * collection counts as a short pause only. Public for the compiled rules.
 */
public final class Aufsicht {
    private static final int TAKT_MS = 10;

    private static final long PAUSE_HOECHSTENS_MS = 1000;

    /** What a step may take. A condition gets a millisecond more for each fact. */
    private static final int GEDULD_MS = 6000;

    /** Each time a rule is ended it keeps a tenth of its time, so that a folder does not wait anew; but so many looks. */
    private static final int TAKTE_MINDESTENS = 5;

    private static final int KUERZUNG = 10;
    private static final int ZUM_ANHALTEN_MS = 2000;

    private static final String SCHLEIFE =
            "kommt zu keinem Ende. Prüfen Sie ihre Schleifen und Bedingungen, oder nehmen Sie die letzte Änderung zurück.";
    private static final String REKURSION =
            "kommt zu keinem Ende. Prüfen Sie, ob sich eine Funktion immer wieder selbst aufruft.";
    private static final String SPEICHER =
            "verbraucht den ganzen Arbeitsspeicher. Prüfen Sie, ob eine Schleife kein Ende"
                    + " hat oder die Bedingung auf zu vieles passt.";

    private static final ThreadLocal<Lauf> LAUFEND = new ThreadLocal<>();
    private static final ExecutorService ARBEITER = Executors.newCachedThreadPool(arbeit -> {
        Thread faden = new Thread(arbeit, "regeln");
        faden.setDaemon(true);
        return faden;
    });

    private final Verdacht verdacht;
    private final Map<List<Regelquelle>, Integer> gekuerzt;

    /** Set once a thread has not ended safely. No further one is then risked on these rules. */
    private volatile @Nullable String gesperrt;

    /** What a session shows of itself to another thread. */
    interface Stand {
        /** Grows whenever a consequence begins or ends. */
        int schritt();

        int fakten();

        @Nullable
        Rule folge();

        @Nullable
        Rule naechste();
    }

    Aufsicht(Regeltexte texte, Path ordner, Map<List<Regelquelle>, Integer> gekuerzt) {
        verdacht = new Verdacht(texte, ordner);
        this.gekuerzt = gekuerzt;
    }

    /** Throws in a run that is to end, and is otherwise false; see {@link Haltepunkte}. */
    public static boolean haltepunkt() {
        Lauf lauf = LAUFEND.get();
        if (lauf != null && lauf.halt) {
            throw new IllegalStateException("ended by Aufsicht");
        }
        return false;
    }

    /** Whether a thread may still be at work in a session, so that closing it would wait for good. */
    boolean gesperrt() {
        return gesperrt != null;
    }

    int fuehreAus(IntSupplier arbeit, Stand stand) {
        String sperre = gesperrt;
        if (sperre != null) {
            throw new Abgebrochen(sperre);
        }
        Lauf lauf = new Lauf(arbeit);
        ARBEITER.execute(lauf);
        beobachte(lauf, stand);
        Throwable fehler = lauf.fehler;
        if (fehler == null) {
            return lauf.ergebnis.orElseThrow();
        }
        for (Throwable ursache = fehler; ursache != null; ursache = ursache.getCause()) {
            if (ursache instanceof StackOverflowError || ursache instanceof OutOfMemoryError) {
                Error mangel = (Error) ursache;
                throw verdacht.bei(mangel.getStackTrace(), stand.folge(), stand.naechste())
                        .filter(Verdacht.Fund::geaendert)
                        .map(fund -> new Abgebrochen(
                                verdacht.meldung(fund, mangel instanceof OutOfMemoryError ? SPEICHER : REKURSION)))
                        .orElseThrow(() -> mangel);
            }
        }
        if (fehler instanceof Error schwerer) {
            throw schwerer;
        }
        throw (RuntimeException) fehler;
    }

    /** Carries a finished message past the session's own reading of exceptions. */
    static final class Abgebrochen extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abgebrochen(String meldung) {
            super(meldung);
        }
    }

    private void beobachte(Lauf lauf, Stand stand) {
        int schritt = -1;
        int takte = 0;
        long dauer = 0;
        long angefordert = 0;
        long zuletzt = System.nanoTime();
        while (!lauf.endetIn(TAKT_MS)) {
            long jetzt = System.nanoTime();
            dauer += Math.min(PAUSE_HOECHSTENS_MS, TimeUnit.NANOSECONDS.toMillis(jetzt - zuletzt));
            zuletzt = jetzt;
            Thread faden = lauf.faden;
            if (faden == null) {
                continue;
            }
            if (schritt != stand.schritt()) {
                schritt = stand.schritt();
                takte = 0;
                dauer = 0;
                angefordert = angefordert(faden);
                continue;
            }
            takte++;
            Optional<Verdacht.Fund> fund = fund(faden, stand);
            if (fund.isEmpty() || schritt != stand.schritt()) {
                continue;
            }
            if (fund.get().geaendert() && frisstSpeicher(angefordert(faden) - angefordert, fund.get())) {
                throw beende(lauf, faden, fund.get(), SPEICHER);
            }
            int geduld = gekuerzt.getOrDefault(fund.get().regeln(), GEDULD_MS);
            if (takte > TAKTE_MINDESTENS && dauer > geduld + (stand.folge() == null ? stand.fakten() : 0)) {
                gekuerzt.put(fund.get().regeln(), geduld / KUERZUNG);
                throw beende(lauf, faden, fund.get(), SCHLEIFE);
            }
        }
    }

    private Optional<Verdacht.Fund> fund(Thread faden, Stand stand) {
        try {
            return verdacht.bei(faden.getStackTrace(), stand.folge(), stand.naechste());
        } catch (OutOfMemoryError e) {
            // The other thread meets it too. It must not be left alone with the session.
            return Optional.empty();
        }
    }

    /** Steps in before the memory is gone, since then any thread may fail, the server's too. */
    private static boolean frisstSpeicher(long imSchritt, Verdacht.Fund fund) {
        Runtime java = Runtime.getRuntime();
        double belegt = (double) (java.totalMemory() - java.freeMemory()) / java.maxMemory();
        return imSchritt > java.maxMemory() / 8 && belegt > (fund.imCode() ? 0.6 : 0.85);
    }

    private static long angefordert(Thread faden) {
        return ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean zaehler
                ? zaehler.getThreadAllocatedBytes(faden.getId())
                : 0;
    }

    private Abgebrochen beende(Lauf lauf, Thread faden, Verdacht.Fund fund, String was) {
        lauf.halteAn(faden);
        // Drools' own search has no Haltepunkt, and what it shares between sessions may not survive force.
        boolean sicher = fund.imCode() && lauf.endetIn(ZUM_ANHALTEN_MS);
        if (!sicher) {
            lauf.erzwinge(faden);
            sicher = lauf.endetIn(ZUM_ANHALTEN_MS) && fund.imCode();
        }
        String meldung = verdacht.meldung(fund, was);
        if (!sicher) {
            gesperrt = meldung;
        }
        return new Abgebrochen(meldung);
    }

    /** One call of the rules. The latch publishes its outcome. */
    private static final class Lauf implements Runnable {
        private final IntSupplier arbeit;
        private final CountDownLatch ende = new CountDownLatch(1);
        private volatile @Nullable Thread faden;
        private volatile boolean halt;
        private OptionalInt ergebnis = OptionalInt.empty();
        private @Nullable Throwable fehler;

        Lauf(IntSupplier arbeit) {
            this.arbeit = arbeit;
        }

        @Override
        public void run() {
            try {
                LAUFEND.set(this);
                faden = Thread.currentThread();
                ergebnis = OptionalInt.of(arbeit.getAsInt());
            } catch (RuntimeException | Error e) {
                fehler = e;
            } finally {
                LAUFEND.remove();
                // The thread goes on to other runs, which no signal for this one may reach.
                synchronized (this) {
                    ende.countDown();
                }
            }
        }

        /** An interrupt is kept for later: rules on the caller's own thread would not notice it either. */
        boolean endetIn(int millisekunden) {
            boolean unterbrochen = Thread.interrupted();
            try {
                return ende.await(millisekunden, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                unterbrochen = true;
                return false;
            } catch (OutOfMemoryError e) {
                return false;
            } finally {
                if (unterbrochen) {
                    Thread.currentThread().interrupt();
                }
            }
        }

        synchronized void halteAn(Thread laufender) {
            halt = true;
            if (ende.getCount() > 0) {
                laufender.interrupt();
            }
        }

        /** For a loop within a library. From Java 20 on there is no force, and the thread runs until the program ends. */
        @SuppressWarnings({"deprecation", "removal"})
        synchronized void erzwinge(Thread laufender) {
            try {
                if (ende.getCount() > 0) {
                    laufender.stop();
                }
            } catch (UnsupportedOperationException | NoSuchMethodError e) {
                // The caller sees that it has not ended.
            }
        }
    }
}
