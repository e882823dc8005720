package de.pegelrecht.app.web;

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
final class RequestLimiter implements AutoCloseable {
    private static final int MIN_SLOTS = 4;

    private final Pegelrecht pegelrecht;
    private final WebServer.Limits limits;
    private final Semaphore slots =
            new Semaphore(Math.max(MIN_SLOTS, Runtime.getRuntime().availableProcessors()), true);
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "check");
        thread.setDaemon(true);
        return thread;
    });

    RequestLimiter(Pegelrecht pegelrecht, WebServer.Limits limits) {
        this.pegelrecht = pegelrecht;
        this.limits = limits;
    }

    /** The caller gets its answer in time; the work itself stops at its next report of progress. */
    <T> T run(Context ctx, BiFunction<Pegelrecht, Upload, T> work) throws InterruptedException {
        long deadline = System.nanoTime() + limits.time().toNanos();
        if (!slots.tryAcquire(limits.time().toNanos(), TimeUnit.NANOSECONDS)) {
            throw new RequestException(
                    HttpStatus.SERVICE_UNAVAILABLE, "Das Programm ist ausgelastet. Versuchen Sie es später erneut.");
        }
        Pegelrecht timed = pegelrecht.mitFortschritt(fraction -> {
            if (System.nanoTime() - deadline > 0) {
                throw tooSlow();
            }
        });
        CompletableFuture<T> task = null;
        try {
            Upload upload = Upload.read(ctx, limits);
            task = CompletableFuture.supplyAsync(() -> work.apply(timed, upload), workers);
            return task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw tooSlow();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new RequestException(
                            HttpStatus.INTERNAL_SERVER_ERROR,
                            InternalFault.message(requireNonNullElse(e.getCause(), e)));
        } finally {
            releaseAfter(task);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome has been reported, or is wanted no more.
    private void releaseAfter(@Nullable CompletableFuture<?> task) {
        if (task == null) {
            slots.release();
        } else {
            task.whenComplete((value, error) -> slots.release());
        }
    }

    private RequestException tooSlow() {
        return new RequestException(
                HttpStatus.SERVICE_UNAVAILABLE,
                "Die Rechnung dauert länger als " + limits.time().toSeconds()
                        + " Sekunden. Speichern Sie den Fall und prüfen Sie ihn mit „pegelrecht pruefen“.");
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
