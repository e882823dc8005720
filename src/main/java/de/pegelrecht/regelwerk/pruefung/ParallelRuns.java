package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.immission.Rechenprotokoll;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs the parts of a large case side by side, and reads them in their order. */
final class ParallelRuns {

    /** Reading takes about a quarter of a part's time, so more would only wait. */
    private static final int MAX_AT_ONCE = 4;

    private ParallelRuns() {}

    static void run(List<Teillauf> parts, Ergebnissammlung results, Rechenprotokoll protokoll) {
        if (parts.size() == 1) {
            parts.get(0).rechne(protokoll).lies(results);
            return;
        }
        int atOnce = Math.min(MAX_AT_ONCE, Runtime.getRuntime().availableProcessors());
        ExecutorService workers = Executors.newFixedThreadPool(atOnce);
        Deque<CompletableFuture<Teillauf.Gerechnet>> running = new ArrayDeque<>();
        try {
            int started = 0;
            for (int read = 0; read < parts.size(); read++) {
                while (started < parts.size() && running.size() <= atOnce) {
                    Teillauf part = parts.get(started++);
                    Rechenprotokoll own = protokoll.fuerTeil(parts.size());
                    running.add(CompletableFuture.supplyAsync(() -> part.rechne(own), workers));
                }
                Teillauf.Gerechnet finished = running.remove().join();
                finished.lies(results);
                protokoll.nimmTeil(finished.protokoll());
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            // After a failure: a session that is not closed stays with the shared rules for good.
            running.forEach(pending -> pending.thenAccept(Teillauf.Gerechnet::verwirf)
                    .exceptionally(error -> null)
                    .join());
            workers.shutdown();
        }
    }
}
