package de.pegelrecht.web;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.text.InternalFault;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lets a few requests at a time hold their files in memory and compute, each for a limited time. */
final class Rechenplaetze implements AutoCloseable {
    private static final int MINDESTENS = 4;

    private final Pegelrecht pegelrecht;
    private final Webserver.Grenzen grenzen;
    private final Semaphore frei =
            new Semaphore(Math.max(MINDESTENS, Runtime.getRuntime().availableProcessors()), true);
    private final ExecutorService arbeiter = Executors.newCachedThreadPool(arbeit -> {
        Thread faden = new Thread(arbeit, "pruefung");
        faden.setDaemon(true);
        return faden;
    });

    Rechenplaetze(Pegelrecht pegelrecht, Webserver.Grenzen grenzen) {
        this.pegelrecht = pegelrecht;
        this.grenzen = grenzen;
    }

    /** The caller gets its answer in time; the work itself stops at its next report of progress. */
    <T> T rechne(Context ctx, BiFunction<Pegelrecht, Anfrage, T> arbeit) throws InterruptedException {
        long ende = System.nanoTime() + grenzen.zeit().toNanos();
        if (!frei.tryAcquire(grenzen.zeit().toNanos(), TimeUnit.NANOSECONDS)) {
            throw new Abgewiesen(
                    HttpStatus.SERVICE_UNAVAILABLE, "Das Programm ist ausgelastet. Versuchen Sie es später erneut.");
        }
        Pegelrecht befristet = pegelrecht.mitFortschritt(anteil -> {
            if (System.nanoTime() - ende > 0) {
                throw zuLang();
            }
        });
        CompletableFuture<T> lauf = null;
        try {
            Anfrage anfrage = Anfrage.lies(ctx, grenzen);
            lauf = CompletableFuture.supplyAsync(() -> arbeit.apply(befristet, anfrage), arbeiter);
            return lauf.get(ende - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw zuLang();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException ursache
                    ? ursache
                    : new Abgewiesen(
                            HttpStatus.INTERNAL_SERVER_ERROR,
                            InternalFault.message(requireNonNullElse(e.getCause(), e)));
        } finally {
            gibFreiNach(lauf);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome has been reported, or is wanted no more.
    private void gibFreiNach(@Nullable CompletableFuture<?> lauf) {
        if (lauf == null) {
            frei.release();
        } else {
            lauf.whenComplete((wert, fehler) -> frei.release());
        }
    }

    private Abgewiesen zuLang() {
        return new Abgewiesen(
                HttpStatus.SERVICE_UNAVAILABLE,
                "Die Rechnung dauert länger als " + grenzen.zeit().toSeconds()
                        + " Sekunden. Speichern Sie den Fall und prüfen Sie ihn mit „pegelrecht pruefen“.");
    }

    @Override
    public void close() {
        arbeiter.shutdownNow();
    }
}
