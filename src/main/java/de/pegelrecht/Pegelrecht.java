package de.pegelrecht;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.immission.Progress;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.MeterFile;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.kontingent.Kontingent;
import de.pegelrecht.regelwerk.kontingent.Kontingentierer;
import de.pegelrecht.regelwerk.pruefung.Kartenlauf;
import de.pegelrecht.regelwerk.pruefung.Prueflauf;
import de.pegelrecht.report.Json;
import de.pegelrecht.text.InputFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks cases against German noise law. An instance is immutable and safe to share between threads.
 *
 * <pre>{@code
 * Ergebnis ergebnis = Pegelrecht.mitgeliefert().pruefe(Path.of("fall.yaml"));
 * }</pre>
 */
public final class Pegelrecht {
    private final Supplier<RuleRepository> regeln;
    private final @Nullable LocalDate stichtag;

    private final boolean mitWegen;
    private final boolean mitVorschlaegen;
    private final DoubleConsumer fortschritt;

    Pegelrecht(Supplier<RuleRepository> regeln) {
        this(regeln, null, false, true, anteil -> {});
    }

    private Pegelrecht(
            Supplier<RuleRepository> regeln,
            @Nullable LocalDate stichtag,
            boolean mitWegen,
            boolean mitVorschlaegen,
            DoubleConsumer fortschritt) {
        this.regeln = regeln;
        this.stichtag = stichtag;
        this.mitWegen = mitWegen;
        this.mitVorschlaegen = mitVorschlaegen;
        this.fortschritt = fortschritt;
    }

    /** Checks with the rules that ship in the jar. */
    public static Pegelrecht mitgeliefert() {
        return new Pegelrecht(RuleRepository::shipped);
    }

    /**
     * Checks with an edited copy of rules/. The files are read now and compiled on first use. DRL is code: never pass a
     * folder that strangers can write to.
     *
     * @throws RegelnFehlerhaft if the folder is no such copy
     */
    public static Pegelrecht mitRegeln(Path ordner) {
        RuleRepository bestand = RuleRepository.fromFolder(ordner);
        return new Pegelrecht(() -> bestand);
    }

    /** The same rules, applied as of this day whatever a case says. */
    public Pegelrecht amStichtag(LocalDate tag) {
        return new Pegelrecht(regeln, tag, mitWegen, mitVorschlaegen, fortschritt);
    }

    /** The same, with every way of the sound and its terms in each result. */
    public Pegelrecht mitSchallwegen() {
        return new Pegelrecht(regeln, stichtag, true, mitVorschlaegen, fortschritt);
    }

    /** The same, with or without the search for changes that end an exceedance. It is on unless switched off. */
    public Pegelrecht mitVorschlaegen(boolean suchen) {
        return new Pegelrecht(regeln, stichtag, mitWegen, suchen, fortschritt);
    }

    /** The same, reporting from any thread which share, from 0 to 1, of a long computation is done. */
    public Pegelrecht mitFortschritt(DoubleConsumer beobachter) {
        return new Pegelrecht(regeln, stichtag, mitWegen, mitVorschlaegen, beobachter);
    }

    /**
     * Checks a YAML or JSON case file.
     *
     * @throws FallUnlesbar with all errors of the file
     * @throws RegelnFehlerhaft if the rules do not compile or give a row no verdict or several
     */
    public Ergebnis pruefe(Path datei) {
        return pruefe(CaseFile.read(datei));
    }

    /** Like {@link #pruefe(Path)} for a case in memory; the name only labels the result and any errors. */
    public Ergebnis pruefe(String name, byte[] inhalt) {
        return pruefe(CaseFile.read(name, inhalt));
    }

    /** The same for a case that names other files, which are found here by those names and nowhere else. */
    public Ergebnis pruefe(String name, byte[] inhalt, Map<String, byte[]> beilagen) {
        return pruefe(CaseFile.read(name, inhalt, beilagen));
    }

    /**
     * Finds whole-dB quotas for a plan under DIN 45691, whatever quotas its file states.
     *
     * @throws FallUnlesbar with all errors of the file
     */
    public Kontingentierung kontingentiere(Path datei, Ziel ziel) {
        return kontingentiere(CaseFile.read(datei), ziel);
    }

    /** Like {@link #kontingentiere(Path, Ziel)} for a case in memory. */
    public Kontingentierung kontingentiere(String name, byte[] inhalt, Ziel ziel) {
        return kontingentiere(CaseFile.read(name, inhalt), ziel);
    }

    /**
     * The figures of a meter file; no rules are involved.
     *
     * @param hilfe {@link Lesehilfe#KEINE} unless the file's content leaves something open
     * @throws FallUnlesbar if the file cannot be read or has no valid level
     */
    public static Messauswertung werteAus(Path datei, Lesehilfe hilfe) {
        return MeterFile.evaluate(InputFile.of(datei), hilfe);
    }

    /** Like {@link #werteAus(Path, Lesehilfe)} for a file in memory. */
    public static Messauswertung werteAus(String name, byte[] inhalt, Lesehilfe hilfe) {
        return MeterFile.evaluate(InputFile.of(name, inhalt), hilfe);
    }

    /** The result as {@code --format json} prints it. */
    public static String alsJson(Ergebnis ergebnis) {
        return Json.indented(ergebnis);
    }

    /**
     * Reads a stored result, from this release or an earlier one.
     *
     * @throws IllegalArgumentException if the text is no result
     */
    public static Ergebnis ausJson(String json) {
        return Json.read(json);
    }

    private Kontingentierung kontingentiere(CaseFile datei, Ziel ziel) {
        if (!datei.regelwerk(Regelwerke.ALLE).equals(Kontingent.REGELWERK)) {
            throw datei.refuse(
                    "regelwerk",
                    "Kontingente gibt es nur für einen Fall mit „regelwerk: din-45691“. Andere Fälle prüft „pegelrecht pruefen“.");
        }
        return new Kontingentierer(datei, regeln.get(), stichtag).kontingentiere(ziel);
    }

    RuleRepository regeln() {
        return regeln.get();
    }

    private Ergebnis pruefe(CaseFile datei) {
        return pruefe(Prueflauf.von(datei.regelwerk(Regelwerke.ALLE), datei, regeln.get()), protokoll(false));
    }

    Ergebnis pruefe(Prueflauf<?> lauf, Rechenprotokoll protokoll) {
        return lauf.pruefe(regeln.get(), stichtag, protokoll, mitVorschlaegen);
    }

    Laermkarte zeichne(Kartenlauf lauf, Consumer<List<String>> beiLuecken) {
        return lauf.zeichne(regeln.get(), stichtag, beiLuecken, fortschritt);
    }

    Rechenprotokoll protokoll(boolean mitNachweisen) {
        return new Rechenprotokoll(mitWegen, mitNachweisen, new Progress(fortschritt));
    }
}
