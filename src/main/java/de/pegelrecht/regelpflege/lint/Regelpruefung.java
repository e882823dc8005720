package de.pegelrecht.regelpflege.lint;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.Vorlagen;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.regelwerk.engine.RuleTexts;
import de.pegelrecht.regelwerk.engine.SyntaxCheck;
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
        RuleRepository bestand = ordner.regeln().reusingPrecompiled();
        Set<String> fehler = new LinkedHashSet<>(teile(bestand.message(lies(bestand.texts()))));
        List<List<String>> saetze = regelsaetze();
        for (int i = 0; i < saetze.size(); i++) {
            try {
                bestand.ruleSet(saetze.get(i));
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
                bestand.texts().rules().size(), bestand.texts().files().size(), List.copyOf(fehler));
    }

    /** What can be seen without compiling. In a file whose form is broken, anything more would be guesswork. */
    static List<RuleError> lies(RuleTexts texte) {
        List<RuleError> fehler = new ArrayList<>(SyntaxCheck.check(texte));
        Set<String> kaputt = fehler.stream().map(RuleError::file).collect(Collectors.toSet());
        List<RuleFile> lesbare = texte.files().entrySet().stream()
                .filter(datei -> !kaputt.contains(datei.getKey()))
                .map(datei -> RuleFile.of(datei.getKey(), datei.getValue()))
                .toList();
        for (RuleFile datei : lesbare) {
            fehler.addAll(Folgen.pruefe(datei));
        }
        fehler.addAll(Tabellen.pruefe(lesbare));
        if (kaputt.isEmpty()) {
            fehler.addAll(Verweise.pruefe(lesbare, texte.rules()));
            fehler.addAll(Stichtage.pruefe(texte.rules()));
        }
        return fehler;
    }

    public String text() {
        String umfang = regeln + " Regeln in " + dateien + " Dateien: ";
        return fehler.isEmpty()
                ? umfang + "kein Fehler gefunden. Ob sie das Richtige ergeben, zeigt „pegelrecht regeln testen“.\n"
                : String.join(RuleError.SEPARATOR, fehler) + RuleError.SEPARATOR + umfang + fehler.size()
                        + " Fehler. Prüfen Sie nach dem Berichtigen noch einmal; ein Fehler kann andere verdecken.\n";
    }

    /** Each regulation's folders, and then those that only some cases load. */
    private static List<List<String>> regelsaetze() {
        List<List<String>> saetze = new ArrayList<>();
        Vorlagen.regelwerke().forEach(name -> saetze.add(Regelwerke.namens(name).regelordner()));
        saetze.add(RuleRepository.shipped().texts().rules().stream()
                .map(RuleSource::folder)
                .distinct()
                .filter(ordner -> saetze.stream().noneMatch(satz -> satz.contains(ordner)))
                .toList());
        return saetze;
    }

    private static List<String> teile(String meldung) {
        return meldung.isEmpty() ? List.of() : List.of(meldung.split(RuleError.SEPARATOR, -1));
    }
}
