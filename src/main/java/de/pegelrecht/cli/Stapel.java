package de.pegelrecht.cli;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Urteil;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Checks files on all cores and writes their results in order, holding only a few at a time. */
final class Stapel {
    private static final int VORLAUF_JE_KERN = 16;
    private static final int PUFFER = 1 << 16;

    private final Pegelrecht pegelrecht;
    private final Darstellung darstellung;
    private final Konsole konsole;
    private final Map<Urteil, Integer> urteile = new EnumMap<>(Urteil.class);
    private final Map<Urteil, Integer> mitVorbehalt = new EnumMap<>(Urteil.class);
    private final Fortschrittsbalken balken;
    private Rueckgabe rueckgabe = Rueckgabe.ERFUELLT;
    private final Set<String> beilagen = new HashSet<>();
    private int erledigt;
    private boolean aufKonsole;
    private final List<Path> ohneErgebnis = new ArrayList<>();

    private String letzteMeldung = "";

    Stapel(Pegelrecht pegelrecht, Darstellung darstellung, Konsole konsole) {
        this.pegelrecht = pegelrecht;
        this.darstellung = darstellung;
        this.konsole = konsole;
        balken = new Fortschrittsbalken(konsole, System::nanoTime);
    }

    Rueckgabe pruefe(Fallsuche faelle, OutputStream ziel) throws IOException {
        OutputStream ausgabe = new BufferedOutputStream(ziel, PUFFER);
        darstellung.beginne(ausgabe);
        int anzahl = faelle.dateien().size();
        Pegelrecht pruefer = anzahl == 1 ? pegelrecht.mitFortschritt(balken) : pegelrecht;
        // Results that scroll by on the terminal show the progress themselves.
        aufKonsole = ziel.equals(konsole.ausgabe()) && konsole.sicht() == Konsole.Sicht.ALLES;
        int kerne = Runtime.getRuntime().availableProcessors();
        ExecutorService arbeiter = Executors.newFixedThreadPool(kerne);
        try {
            Deque<CompletableFuture<Ausgang>> laufend = new ArrayDeque<>();
            for (Path datei : faelle.dateien()) {
                laufend.add(CompletableFuture.supplyAsync(() -> Ausgang.von(datei, pruefer, darstellung), arbeiter));
                if (laufend.size() >= kerne * VORLAUF_JE_KERN) {
                    schreibe(laufend.remove().join(), ausgabe, anzahl);
                }
            }
            while (!laufend.isEmpty()) {
                schreibe(laufend.remove().join(), ausgabe, anzahl);
            }
        } finally {
            balken.loesche();
            arbeiter.shutdownNow();
        }
        darstellung.schliesse(ausgabe);
        ausgabe.flush();
        if (faelle.dateien().size() > 1) {
            konsole.melde(zusammenfassung(faelle.dateien().size()));
        }
        Uebergangene.melde(faelle, beilagen(), ohneErgebnis, konsole);
        return rueckgabe;
    }

    /** The files that the cases named. */
    List<Path> beilagen() {
        return beilagen.stream().map(Path::of).toList();
    }

    boolean hatErgebnis() {
        return !urteile.isEmpty();
    }

    private void schreibe(Ausgang ausgang, OutputStream ausgabe, int anzahl) throws IOException {
        if (anzahl == 1 || aufKonsole) {
            balken.loesche();
        } else {
            balken.accept((double) ++erledigt / anzahl);
        }
        ausgang.beilagen().forEach(beilage -> beilagen.add(beilage.datei()));
        rueckgabe = rueckgabe.oder(ausgang.rueckgabe());
        if (ausgang.urteil() != null) {
            urteile.merge(ausgang.urteil(), 1, Integer::sum);
            if (ausgang.mitVorbehalt()) {
                mitVorbehalt.merge(ausgang.urteil(), 1, Integer::sum);
            }
        } else {
            ohneErgebnis.add(ausgang.datei());
            // Rules that do not compile fail every case with the same words.
            if (!ausgang.meldung().equals(letzteMeldung)) {
                ausgabe.flush();
                balken.loesche();
                konsole.melde(ausgang.meldung());
            }
            letzteMeldung = ausgang.meldung();
        }
        ausgang.ausgabe().schreibe(ausgabe);
    }

    private String zusammenfassung(int anzahl) {
        StringJoiner text = new StringJoiner(", ", anzahl + " Fälle: ", ".");
        urteile.forEach((urteil, faelle) -> text.add(faelle + " " + urteil.text()
                + (mitVorbehalt.containsKey(urteil) ? " (davon " + mitVorbehalt.get(urteil) + " mit Vorbehalt)" : "")));
        return (ohneErgebnis.isEmpty() ? text : text.add(ohneErgebnis.size() + " ohne Ergebnis")).toString();
    }
}
