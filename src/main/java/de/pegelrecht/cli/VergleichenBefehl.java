package de.pegelrecht.cli;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.vergleich.Fallvergleich;
import de.pegelrecht.regelpflege.vergleich.Vergleich;
import de.pegelrecht.text.InternalFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln vergleichen}: lists what other rules, or another day, change in stored cases. */
@Command
final class VergleichenBefehl extends Befehl {
    /** So many cases are compared side by side before their lines are written. */
    private static final int SCHUB = 64;

    @Parameters
    private List<Path> angaben = new ArrayList<>();

    @Option(names = "--stichtag")
    private @Nullable String stichtag;

    @Option(names = "--gegen-stichtag")
    private @Nullable String gegenStichtag;

    /** @param text the changes, or why there is no comparison; empty if nothing differs */
    private record Fallausgang(Path datei, Rueckgabe rueckgabe, boolean anderesErgebnis, String text) {}

    private final Set<String> gemeldet = new HashSet<>();
    private int geaendert;
    private int andereErgebnisse;
    private int nurVorbehalte;
    private int ohneVergleich;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        boolean mitOrdner = !angaben.isEmpty() && (gegenStichtag == null || Arbeitsordner.liegtIn(angaben.get(0)));
        List<Path> faelle = angaben.subList(mitOrdner ? 1 : 0, angaben.size());
        if (faelle.isEmpty()) {
            throw new Abbruch("""
                    Nennen Sie den Regelordner und danach die Fälle, oder die Fälle und einen zweiten Stichtag:
                      pegelrecht regeln vergleichen meine-regeln faelle
                      pegelrecht regeln vergleichen faelle --stichtag 2017-01-01 --gegen-stichtag 2018-01-01""");
        }
        Arbeitsordner ordner = RegelnBefehl.ordner(mitOrdner ? angaben.get(0) : null);
        LocalDate tag = stichtag == null ? null : Regelwahl.tag(stichtag);
        Vergleich vergleich = gegenStichtag == null
                ? Vergleich.mitGeliefertenRegeln(ordner, tag)
                : Vergleich.zweierTage(ordner, tag, Regelwahl.tag(gegenStichtag));
        konsole.schreibeZeilen(vergleich.ueberschrift() + "\n\n");
        Fallsuche suche = Fallsuche.in(faelle);
        Rueckgabe rueckgabe = vergleiche(vergleich, suche.dateien(), konsole);
        Uebergangene.melde(suche, List.of(), suche.dateien(), konsole);
        return rueckgabe;
    }

    private Rueckgabe vergleiche(Vergleich vergleich, List<Path> dateien, Konsole konsole) {
        Rueckgabe rueckgabe = Rueckgabe.ERFUELLT;
        Fortschrittsbalken balken = new Fortschrittsbalken(konsole, System::nanoTime);
        for (int von = 0; von < dateien.size(); von += SCHUB) {
            balken.accept((double) von / dateien.size());
            List<Fallausgang> schub = dateien.subList(von, Math.min(von + SCHUB, dateien.size())).parallelStream()
                    .map(datei -> vergleiche(vergleich, datei))
                    .toList();
            balken.loesche();
            for (Fallausgang ausgang : schub) {
                rueckgabe = rueckgabe.oder(ausgang.rueckgabe());
                schreibe(ausgang, konsole);
            }
        }
        konsole.schreibeZeilen(dateien.size() + (dateien.size() == 1 ? " Fall: " : " Fälle: ") + geaendert
                + " mit Änderungen (davon " + andereErgebnisse + " mit anderem Gesamtergebnis), "
                + (dateien.size() - geaendert - ohneVergleich) + " mit gleichen Ergebnissen und Richtwerten"
                + (nurVorbehalte > 0 ? " (davon " + nurVorbehalte + " mit anderen Vorbehalten)" : "")
                + (ohneVergleich > 0 ? ", " + ohneVergleich + " ohne Vergleich." : "."));
        return rueckgabe;
    }

    private void schreibe(Fallausgang ausgang, Konsole konsole) {
        if (ausgang.rueckgabe() == Rueckgabe.NICHT_ERFUELLT) {
            geaendert++;
            andereErgebnisse += ausgang.anderesErgebnis() ? 1 : 0;
            konsole.schreibeZeilen(ausgang.text() + "\n");
        } else if (ausgang.rueckgabe() == Rueckgabe.ERFUELLT) {
            if (!ausgang.text().isEmpty()) {
                nurVorbehalte++;
                konsole.schreibeZeilen(ausgang.text() + "\n");
            }
        } else {
            ohneVergleich++;
            // Rules that do not compile fail every case with the same words.
            String grund = gemeldet.add(ausgang.text()) ? ausgang.text() : "Derselbe Fehler wie oben.";
            konsole.schreibeZeilen(ausgang.datei() + ": kein Vergleich möglich\n" + grund.indent(2) + "\n");
        }
    }

    /** Never throws, so that one bad file does not stop the others. */
    private static Fallausgang vergleiche(Vergleich vergleich, Path datei) {
        if (Files.isDirectory(datei)) {
            return new Fallausgang(datei, Rueckgabe.EINGABEFEHLER, false, Ausgang.OHNE_FAELLE);
        }
        try {
            Fallvergleich fall = vergleich.vergleiche(datei);
            Rueckgabe rueckgabe = fall.aenderungen().isEmpty() ? Rueckgabe.ERFUELLT : Rueckgabe.NICHT_ERFUELLT;
            boolean gleich = fall.aenderungen().isEmpty() && fall.vorbehalte().isEmpty();
            return new Fallausgang(datei, rueckgabe, fall.vorher() != fall.nachher(), gleich ? "" : fall.text());
        } catch (FallUnlesbar | RegelnFehlerhaft e) {
            return new Fallausgang(datei, Rueckgabe.EINGABEFEHLER, false, requireNonNull(e.getMessage()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return new Fallausgang(datei, Rueckgabe.PROGRAMMFEHLER, false, InternalFault.message(e));
        }
    }
}
