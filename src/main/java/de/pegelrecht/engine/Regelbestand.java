package de.pegelrecht.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.German;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** All rules from one source: the shipped ones, or a folder. Each regulation's are loaded on first use. Thread-safe. */
public final class Regelbestand {
    private static final Regelbestand MITGELIEFERT = new Regelbestand(Regeltexte.mitgeliefert(), null);

    private final Regeltexte texte;
    private final @Nullable Path ordner;
    private final Map<List<String>, CompletableFuture<Regelsatz>> geladen;
    private final Versuch versuch;
    private final boolean sparsam;

    /** The time left to rules that had to be ended, in whichever set they run. */
    private final Map<List<Regelquelle>, Integer> gekuerzt;

    private Regelbestand(Regeltexte texte, @Nullable Path ordner) {
        this(texte, ordner, new ConcurrentHashMap<>(), Versuch.KEINER, false, new ConcurrentHashMap<>());
    }

    private Regelbestand(
            Regeltexte texte,
            @Nullable Path ordner,
            Map<List<String>, CompletableFuture<Regelsatz>> geladen,
            Versuch versuch,
            boolean sparsam,
            Map<List<Regelquelle>, Integer> gekuerzt) {
        this.gekuerzt = gekuerzt;
        this.sparsam = sparsam;
        this.geladen = geladen;
        this.versuch = versuch;
        this.texte = texte;
        this.ordner = ordner;
    }

    public static Regelbestand mitgeliefert() {
        return MITGELIEFERT;
    }

    /** Takes a copy of rules/, or the folder that holds one. DRL is code: the folder must be a trusted, local one. */
    public static Regelbestand ausOrdner(Path angabe) {
        Path ordner = Files.isDirectory(angabe.resolve("rules")) ? angabe.resolve("rules") : angabe;
        if (Files.isRegularFile(ordner)) {
            throw new RegelnFehlerhaft(
                    German.quote(ordner.toString())
                            + " ist eine Datei. Nennen Sie den ganzen Regelordner, den „pegelrecht regeln export“ angelegt hat.");
        }
        if (!Files.isDirectory(ordner)) {
            throw new RegelnFehlerhaft("Den Regelordner " + German.quote(ordner.toString())
                    + " gibt es nicht. Legen Sie ihn mit „pegelrecht regeln export“ an.");
        }
        Regeltexte texte = Regeltexte.ausOrdner(ordner);
        if (texte.dateien().isEmpty()) {
            throw new RegelnFehlerhaft("In " + German.quote(ordner.toString())
                    + " liegen keine Regeln. Nennen Sie einen Ordner, den „pegelrecht regeln export“ angelegt hat.");
        }
        Set<String> bekannt = new TreeSet<>();
        MITGELIEFERT.texte.dateien().keySet().forEach(datei -> bekannt.add(Regeltexte.ordner(datei)));
        for (String datei : texte.dateien().keySet()) {
            if (!bekannt.contains(Regeltexte.ordner(datei))) {
                throw new RegelnFehlerhaft(ordner.resolve(datei)
                        + ": Diese Datei gehört zu keinem Regelwerk und bliebe unbeachtet. Der Regelordner muss eine"
                        + " Kopie von „rules“ sein, mit den Dateien in " + String.join(", ", bekannt) + ".");
            }
        }
        return new Regelbestand(texte, ordner);
    }

    public Regeltexte texte() {
        return texte;
    }

    /** Where a file lies for the user; the shipped ones count as lying in rules/. */
    public Path pfad(String datei) {
        return requireNonNullElse(ordner, Path.of("rules")).resolve(datei);
    }

    /** One message for these mistakes, by file and line. */
    public String meldung(List<Regelfehler> fehler) {
        return Regelfehler.text(fehler, texte, pfad(""));
    }

    /** Other texts in place of these, compiled on first use. */
    public Regelbestand mit(Regeltexte andere) {
        return new Regelbestand(andere, requireNonNullElse(ordner, Path.of("rules")));
    }

    /** The same compiled rules, watched or altered. */
    public Regelbestand im(Versuch neuer) {
        return new Regelbestand(texte, ordner, geladen, neuer, sparsam, gekuerzt);
    }

    /** The same rules, but a set whose text equals the shipped one is taken as the build compiled it. */
    public Regelbestand sparsam() {
        return new Regelbestand(texte, ordner, new ConcurrentHashMap<>(), versuch, true, gekuerzt);
    }

    /** The rules that lie directly in these folders. A failure is remembered like a success: compiling is slow. */
    public Regelsatz regelsatz(List<String> unterordner) {
        CompletableFuture<Regelsatz> satz = geladen.computeIfAbsent(unterordner, namen -> {
            try {
                return CompletableFuture.completedFuture(lade(namen));
            } catch (RegelnFehlerhaft e) {
                return CompletableFuture.failedFuture(e);
            }
        });
        versuch.geladen().accept(unterordner);
        try {
            return satz.join().im(versuch);
        } catch (CompletionException e) {
            throw (RegelnFehlerhaft) requireNonNull(e.getCause());
        }
    }

    private Regelsatz lade(List<String> unterordner) {
        Regeltexte auswahl = texte.in(unterordner);
        boolean geaendert = ordner != null && !auswahl.equals(MITGELIEFERT.texte.in(unterordner));
        if (ordner == null || (sparsam && !geaendert)) {
            return new Regelsatz(Vorkompiliert.lade(unterordner), auswahl.pruefsumme(), null);
        }
        for (String name : unterordner) {
            if (auswahl.in(List.of(name)).dateien().isEmpty()) {
                throw new RegelnFehlerhaft(
                        "In " + German.quote(ordner.resolve(name).toString())
                                + " liegen keine Regeln. Kopieren Sie den ganzen Ordner „rules“.");
            }
        }
        return new Regelsatz(
                Uebersetzer.uebersetze(auswahl, ordner),
                auswahl.pruefsumme(),
                geaendert ? new Aufsicht(auswahl, ordner, gekuerzt) : null);
    }
}
