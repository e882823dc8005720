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
final class ParalleleTeillaeufe {

    /** Reading takes about a quarter of a part's time, so more would only wait. */
    private static final int HOECHSTENS_ZUGLEICH = 4;

    private ParalleleTeillaeufe() {}

    static void fuehreAus(List<Teillauf> teile, Ergebnissammlung sammlung, Rechenprotokoll protokoll) {
        if (teile.size() == 1) {
            teile.get(0).rechne(protokoll).lies(sammlung);
            return;
        }
        int zugleich = Math.min(HOECHSTENS_ZUGLEICH, Runtime.getRuntime().availableProcessors());
        ExecutorService arbeiter = Executors.newFixedThreadPool(zugleich);
        Deque<CompletableFuture<Teillauf.Gerechnet>> laufend = new ArrayDeque<>();
        try {
            int begonnen = 0;
            for (int gelesen = 0; gelesen < teile.size(); gelesen++) {
                while (begonnen < teile.size() && laufend.size() <= zugleich) {
                    Teillauf teil = teile.get(begonnen++);
                    Rechenprotokoll eigene = protokoll.fuerTeil(teile.size());
                    laufend.add(CompletableFuture.supplyAsync(() -> teil.rechne(eigene), arbeiter));
                }
                Teillauf.Gerechnet fertig = laufend.remove().join();
                fertig.lies(sammlung);
                protokoll.nimmTeil(fertig.protokoll());
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error fehler) {
                throw fehler;
            }
            throw e.getCause() instanceof RuntimeException ursache ? ursache : e;
        } finally {
            // After a failure: a session that is not closed stays with the shared rules for good.
            laufend.forEach(lauf -> lauf.thenAccept(Teillauf.Gerechnet::verwirf)
                    .exceptionally(fehler -> null)
                    .join());
            arbeiter.shutdown();
        }
    }
}
