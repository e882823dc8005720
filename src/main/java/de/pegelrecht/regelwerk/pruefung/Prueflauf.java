package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Pruefauftrag;
import de.pegelrecht.fakten.ZweideutigeKoordinate;
import de.pegelrecht.fall.Anlass;
import de.pegelrecht.fall.Ermittlung;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSet;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one case through the rules to its result. */
public record Prueflauf<F extends Fall>(Regelwerk<F> regelwerk, CaseFile datei, F fall) {
    /** German law changes at German midnight. */
    private static final String ZEITZONE = "Europe/Berlin";

    /** Reads the file as a case under this regulation. */
    public static <F extends Fall> Prueflauf<F> von(Regelwerk<F> regelwerk, CaseFile datei, RuleRepository regeln) {
        return new Prueflauf<>(
                regelwerk,
                datei,
                datei.bind(regelwerk.modell(), regelwerk.zeiten(), Kataloglauf.fuer(regelwerk, regeln)));
    }

    public Ergebnis pruefe(
            RuleRepository regeln, @Nullable LocalDate stichtag, Rechenprotokoll protokoll, boolean mitVorschlaegen) {
        Kopf kopf = fall.kopf();
        Pruefauftrag auftrag = auftrag(kopf, stichtag);
        RuleSet regelsatz = regelsatz(regeln);
        try {
            Ergebnissammlung sammlung = sammle(fall, regelsatz, auftrag, protokoll, mitVorschlaegen);
            sammlung.nimmKatalog(fall, regeln);
            sammlung.nimmKatalogproben(new Katalogproben(
                    fall,
                    Kataloglauf.sport(regelwerk),
                    regeln,
                    katalog -> sammle(
                                    datei.bind(regelwerk.modell(), regelwerk.zeiten(), katalog),
                                    regelsatz,
                                    auftrag,
                                    new Rechenprotokoll(),
                                    false)
                            .schritte()
                            .pruefungen()));
            return sammlung.ergebnis(
                    datei, regelwerk.spellings().get(0), kopf, auftrag.stichtag(), regelsatz, protokoll);
        } catch (FallUnlesbar e) {
            // A file that the case names is at fault; its lines are not the case's.
            throw new FallUnlesbar(
                    datei.name(),
                    requireNonNull(e.getMessage())
                            .lines()
                            .map(meldung -> new Fehler(0, "", meldung))
                            .toList());
        } catch (Gelaende.Ausserhalb e) {
            throw new FallUnlesbar(
                    datei.name(), 0, Oertlichkeit.ausserhalb("Ein Immissionsort", String.valueOf(e.getMessage())));
        } catch (RegelnFehlerhaft e) {
            throw new RegelnFehlerhaft(datei.name() + ": " + RegelnFehlerhaft.IM_LAUF + e.getMessage(), e);
        }
    }

    private Ergebnissammlung sammle(
            F welcher, RuleSet regelsatz, Pruefauftrag auftrag, Rechenprotokoll protokoll, boolean mitVorschlaegen) {
        Ergebnissammlung sammlung = new Ergebnissammlung(
                new Folgeschritte(mitVorschlaegen, auftrag.ermittlung(), regelwerk.zeiten()),
                new Plausibilitaet(regelwerk.spellings().get(0), welcher));
        List<ZweideutigeKoordinate> zweifel = zweifel();
        ParallelRuns.run(
                regelwerk.fallteile(welcher).stream()
                        .map(teil -> new Teillauf(teil, regelsatz, auftrag, zweifel))
                        .toList(),
                sammlung,
                protokoll);
        return sammlung;
    }

    RuleSet regelsatz(RuleRepository regeln) {
        Stream<String> vorhandene = fall.entbehrlicheRegeln().stream().filter(regeln::hasFolder);
        RuleSet regelsatz =
                regeln.ruleSet(Stream.of(regelwerk.regelordner().stream(), fall.weitereRegeln().stream(), vorhandene)
                        .flatMap(ordner -> ordner)
                        .distinct()
                        .toList());
        return Kataloglauf.quellen(fall).isEmpty() ? regelsatz : regelsatz.restingOn(Kataloglauf.regelsatz(regeln));
    }

    List<ZweideutigeKoordinate> zweifel() {
        return datei.doubts().stream()
                .map(einer -> new ZweideutigeKoordinate(
                        einer.path(), einer.entry(), einer.text(), einer.large(), einer.small()))
                .toList();
    }

    /** A Stichtag given from outside goes before the case's own. */
    public static Pruefauftrag auftrag(Kopf kopf, @Nullable LocalDate stichtag) {
        return new Pruefauftrag(
                Optional.ofNullable(stichtag)
                        .or(() -> Optional.ofNullable(kopf.stichtag()))
                        .orElseGet(() -> LocalDate.now(ZoneId.of(ZEITZONE))),
                requireNonNullElse(kopf.anlass(), Anlass.GENEHMIGUNG),
                requireNonNullElse(kopf.ermittlung(), Ermittlung.PROGNOSE),
                kopf.bundesland());
    }
}
