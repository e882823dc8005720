package de.pegelrecht.regelpflege.lint;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.Vorlagen;
import de.pegelrecht.engine.Formpruefung;
import de.pegelrecht.engine.Regelbestand;
import de.pegelrecht.engine.Regelcode;
import de.pegelrecht.engine.Regelfehler;
import de.pegelrecht.engine.Regelquelle;
import de.pegelrecht.engine.Regeltexte;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelpflege.Arbeitsordner;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * The mistakes in a folder of rules. It reads the texts, compiles them, and runs them if nothing was found so far.
 *
 * @param fehler a German message for each, beginning with file and line where they are known
 */
public record Regelpruefung(int regeln, int dateien, List<String> fehler) {
    /** Compiling takes about this share of the time. */
    private static final double ANTEIL_UEBERSETZEN = 0.5;

    public static Regelpruefung von(Arbeitsordner ordner, DoubleConsumer fortschritt) {
        Regelbestand bestand = ordner.regeln().sparsam();
        Set<String> fehler = new LinkedHashSet<>(teile(bestand.meldung(lies(bestand.texte()))));
        List<List<String>> saetze = regelsaetze();
        for (int i = 0; i < saetze.size(); i++) {
            try {
                bestand.regelsatz(saetze.get(i));
            } catch (RegelnFehlerhaft e) {
                fehler.addAll(teile(requireNonNull(e.getMessage())));
            }
            fortschritt.accept(ANTEIL_UEBERSETZEN * (i + 1) / saetze.size());
        }
        if (fehler.isEmpty()) {
            fehler.addAll(Probelauf.fehler(
                    bestand,
                    ordner.features(),
                    anteil -> fortschritt.accept(ANTEIL_UEBERSETZEN + (1 - ANTEIL_UEBERSETZEN) * anteil)));
        }
        return new Regelpruefung(
                bestand.texte().regeln().size(), bestand.texte().dateien().size(), List.copyOf(fehler));
    }

    /** What can be seen without compiling. In a file whose form is broken, anything more would be guesswork. */
    static List<Regelfehler> lies(Regeltexte texte) {
        List<Regelfehler> fehler = new ArrayList<>(Formpruefung.pruefe(texte));
        Set<String> kaputt = fehler.stream().map(Regelfehler::datei).collect(Collectors.toSet());
        List<Regelcode> lesbare = texte.dateien().entrySet().stream()
                .filter(datei -> !kaputt.contains(datei.getKey()))
                .map(datei -> Regelcode.von(datei.getKey(), datei.getValue()))
                .toList();
        for (Regelcode datei : lesbare) {
            fehler.addAll(Folgen.pruefe(datei));
        }
        fehler.addAll(Tabellen.pruefe(lesbare));
        if (kaputt.isEmpty()) {
            fehler.addAll(Verweise.pruefe(lesbare, texte.regeln()));
            fehler.addAll(Stichtage.pruefe(texte.regeln()));
        }
        return fehler;
    }

    public String text() {
        String umfang = regeln + " Regeln in " + dateien + " Dateien: ";
        return fehler.isEmpty()
                ? umfang + "kein Fehler gefunden. Ob sie das Richtige ergeben, zeigt „pegelrecht regeln testen“.\n"
                : String.join(Regelfehler.TRENNER, fehler) + Regelfehler.TRENNER + umfang + fehler.size()
                        + " Fehler. Prüfen Sie nach dem Berichtigen noch einmal; ein Fehler kann andere verdecken.\n";
    }

    /** Each regulation's folders, and then those that only some cases load. */
    private static List<List<String>> regelsaetze() {
        List<List<String>> saetze = new ArrayList<>();
        Vorlagen.regelwerke().forEach(name -> saetze.add(Regelwerke.namens(name).regelordner()));
        saetze.add(Regelbestand.mitgeliefert().texte().regeln().stream()
                .map(Regelquelle::ordner)
                .distinct()
                .filter(ordner -> saetze.stream().noneMatch(satz -> satz.contains(ordner)))
                .toList());
        return saetze;
    }

    private static List<String> teile(String meldung) {
        return meldung.isEmpty() ? List.of() : List.of(meldung.split(Regelfehler.TRENNER, -1));
    }
}
