package de.pegelrecht.regelwerk.engine;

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
public final class Watchdog {
    private static final int TICK_MS = 10;

    private static final long MAX_PAUSE_MS = 1000;

    /** What a step may take. A condition gets a millisecond more for each fact. */
    private static final int STEP_LIMIT_MS = 6000;

    /** Each time a rule is ended it keeps a tenth of its time, so that a folder does not wait anew; but so many looks. */
    private static final int MIN_TICKS = 5;

    private static final int LIMIT_DIVISOR = 10;
    private static final int STOP_WAIT_MS = 2000;

    private static final String LOOP =
            "kommt zu keinem Ende. Prüfen Sie ihre Schleifen und Bedingungen, oder nehmen Sie die letzte Änderung zurück.";
    private static final String RECURSION =
            "kommt zu keinem Ende. Prüfen Sie, ob sich eine Funktion immer wieder selbst aufruft.";
    private static final String MEMORY = "verbraucht den ganzen Arbeitsspeicher. Prüfen Sie, ob eine Schleife kein Ende"
            + " hat oder die Bedingung auf zu vieles passt.";

    private static final ThreadLocal<Run> CURRENT = new ThreadLocal<>();
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "regeln");
        thread.setDaemon(true);
        return thread;
    });

    private final StuckRuleFinder finder;
    private final Map<List<RuleSource>, Integer> shortenedLimits;

    /** Set once a thread has not ended safely. No further one is then risked on these rules. */
    private volatile @Nullable String blocked;

    /** What a session shows of itself to another thread. */
    interface SessionState {
        /** Grows whenever a consequence begins or ends. */
        int step();

        int facts();

        @Nullable
        Rule firingRule();

        @Nullable
        Rule nextRule();
    }

    Watchdog(RuleTexts texts, Path folder, Map<List<RuleSource>, Integer> shortenedLimits) {
        finder = new StuckRuleFinder(texts, folder);
        this.shortenedLimits = shortenedLimits;
    }

    /** Throws in a run that is to end, and is otherwise false; see {@link LoopExits}. */
    public static boolean exitPoint() {
        Run run = CURRENT.get();
        if (run != null && run.stopRequested) {
            throw new IllegalStateException("ended by the watchdog");
        }
        return false;
    }

    /** Whether a thread may still be at work in a session, so that closing it would wait for good. */
    boolean blocked() {
        return blocked != null;
    }

    int execute(IntSupplier work, SessionState state) {
        String reason = blocked;
        if (reason != null) {
            throw new Aborted(reason);
        }
        Run run = new Run(work);
        WORKERS.execute(run);
        watch(run, state);
        Throwable error = run.error;
        if (error == null) {
            return run.result.orElseThrow();
        }
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof StackOverflowError || cause instanceof OutOfMemoryError) {
                Error exhaustion = (Error) cause;
                throw finder.find(exhaustion.getStackTrace(), state.firingRule(), state.nextRule())
                        .filter(StuckRuleFinder.Suspects::edited)
                        .map(suspects -> new Aborted(
                                finder.message(suspects, exhaustion instanceof OutOfMemoryError ? MEMORY : RECURSION)))
                        .orElseThrow(() -> exhaustion);
            }
        }
        if (error instanceof Error fatal) {
            throw fatal;
        }
        throw (RuntimeException) error;
    }

    /** Carries a finished message past the session's own reading of exceptions. */
    static final class Aborted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Aborted(String message) {
            super(message);
        }
    }

    private void watch(Run run, SessionState state) {
        int step = -1;
        int ticks = 0;
        long elapsed = 0;
        long allocated = 0;
        long previous = System.nanoTime();
        while (!run.endsWithin(TICK_MS)) {
            long now = System.nanoTime();
            elapsed += Math.min(MAX_PAUSE_MS, TimeUnit.NANOSECONDS.toMillis(now - previous));
            previous = now;
            Thread thread = run.thread;
            if (thread == null) {
                continue;
            }
            if (step != state.step()) {
                step = state.step();
                ticks = 0;
                elapsed = 0;
                allocated = allocated(thread);
                continue;
            }
            ticks++;
            Optional<StuckRuleFinder.Suspects> suspects = findSuspects(thread, state);
            if (suspects.isEmpty() || step != state.step()) {
                continue;
            }
            if (suspects.get().edited() && exhaustsMemory(allocated(thread) - allocated, suspects.get())) {
                throw abort(run, thread, suspects.get(), MEMORY);
            }
            int limit = shortenedLimits.getOrDefault(suspects.get().rules(), STEP_LIMIT_MS);
            if (ticks > MIN_TICKS && elapsed > limit + (state.firingRule() == null ? state.facts() : 0)) {
                shortenedLimits.put(suspects.get().rules(), limit / LIMIT_DIVISOR);
                throw abort(run, thread, suspects.get(), LOOP);
            }
        }
    }

    private Optional<StuckRuleFinder.Suspects> findSuspects(Thread thread, SessionState state) {
        try {
            return finder.find(thread.getStackTrace(), state.firingRule(), state.nextRule());
        } catch (OutOfMemoryError e) {
            // The other thread meets it too. It must not be left alone with the session.
            return Optional.empty();
        }
    }

    /** Steps in before the memory is gone, since then any thread may fail, the server's too. */
    private static boolean exhaustsMemory(long allocatedInStep, StuckRuleFinder.Suspects suspects) {
        Runtime runtime = Runtime.getRuntime();
        double used = (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
        return allocatedInStep > runtime.maxMemory() / 8 && used > (suspects.inRuleCode() ? 0.6 : 0.85);
    }

    private static long allocated(Thread thread) {
        return ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean counter
                ? counter.getThreadAllocatedBytes(thread.getId())
                : 0;
    }

    private Aborted abort(Run run, Thread thread, StuckRuleFinder.Suspects suspects, String problem) {
        run.requestStop(thread);
        // Drools' own search has no exit point, and what it shares between sessions may not survive force.
        boolean safe = suspects.inRuleCode() && run.endsWithin(STOP_WAIT_MS);
        if (!safe) {
            run.forceStop(thread);
            safe = run.endsWithin(STOP_WAIT_MS) && suspects.inRuleCode();
        }
        String message = finder.message(suspects, problem);
        if (!safe) {
            blocked = message;
        }
        return new Aborted(message);
    }

    /** One call of the rules. The latch publishes its outcome. */
    private static final class Run implements Runnable {
        private final IntSupplier work;
        private final CountDownLatch end = new CountDownLatch(1);
        private volatile @Nullable Thread thread;
        private volatile boolean stopRequested;
        private OptionalInt result = OptionalInt.empty();
        private @Nullable Throwable error;

        Run(IntSupplier work) {
            this.work = work;
        }

        @Override
        public void run() {
            try {
                CURRENT.set(this);
                thread = Thread.currentThread();
                result = OptionalInt.of(work.getAsInt());
            } catch (RuntimeException | Error e) {
                error = e;
            } finally {
                CURRENT.remove();
                // The thread goes on to other runs, which no signal for this one may reach.
                synchronized (this) {
                    end.countDown();
                }
            }
        }

        /** An interrupt is kept for later: rules on the caller's own thread would not notice it either. */
        boolean endsWithin(int millis) {
            boolean interrupted = Thread.interrupted();
            try {
                return end.await(millis, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
                return false;
            } catch (OutOfMemoryError e) {
                return false;
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }

        synchronized void requestStop(Thread running) {
            stopRequested = true;
            if (end.getCount() > 0) {
                running.interrupt();
            }
        }

        /** For a loop within a library. From Java 20 on there is no force, and the thread runs until the program ends. */
        @SuppressWarnings({"deprecation", "removal"})
        synchronized void forceStop(Thread running) {
            try {
                if (end.getCount() > 0) {
                    running.stop();
                }
            } catch (UnsupportedOperationException | NoSuchMethodError e) {
                // The caller sees that it has not ended.
            }
        }
    }
}
