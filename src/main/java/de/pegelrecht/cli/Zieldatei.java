package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** An output file that appears whole or not at all, and never in place of an input. */
final class Zieldatei implements AutoCloseable {
    private final Path ziel;
    private final Path entwurf;
    private final OutputStream inhalt;

    private Zieldatei(Path ziel) throws IOException {
        this.ziel = ziel;
        // Not createTempFile, whose owner-only permissions the result would keep.
        this.entwurf = ziel.resolveSibling("." + ziel.getFileName() + "." + System.nanoTime() + ".tmp");
        this.inhalt = Files.newOutputStream(entwurf, StandardOpenOption.CREATE_NEW);
    }

    static Zieldatei fuer(Path ziel, List<Path> eingaben) throws IOException {
        String name = German.quote(ziel.toString());
        String klein = ziel.toString().toLowerCase(Locale.ROOT);
        if (klein.matches(".*\\.(yaml|yml|drl|feature)") || klein.endsWith(Arbeitsordner.GLEICHWERTIGE)) {
            throw new Abbruch(
                    name
                            + " heißt wie eine Eingabe. Wählen Sie für das Ergebnis einen anderen Namen, etwa mit der Endung .txt, .html oder .json.");
        }
        if (!Files.exists(ziel)) {
            return new Zieldatei(ziel);
        }
        if (!Files.isRegularFile(ziel)) {
            throw new Abbruch(name + " ist keine Datei. Nennen Sie nach -o einen Dateinamen.");
        }
        schone(ziel, eingaben);
        if (eingaben.stream().anyMatch(eingabe -> Files.exists(eingabe) && CaseFile.names(eingabe, ziel))) {
            throw istEingabe(ziel);
        }
        if (istFallmappe(ziel)) {
            throw new Abbruch(name + " ist ein Fall und wird nicht überschrieben. Wählen Sie einen anderen Namen.");
        }
        return new Zieldatei(ziel.toRealPath());
    }

    /** Opens the file before it asks for the text, so that a wrong name shows before any slow work. */
    static void schreibe(Path ziel, List<Path> eingaben, Supplier<String> text) {
        try (Zieldatei datei = fuer(ziel, eingaben)) {
            datei.inhalt.write(text.get().getBytes(UTF_8));
            datei.uebernimm();
        } catch (IOException e) {
            throw nichtSchreibbar(ziel, e);
        }
    }

    static void schone(Path ziel, List<Path> eingaben) throws IOException {
        for (Path eingabe : eingaben) {
            if (Files.exists(ziel) && Files.exists(eingabe) && Files.isSameFile(eingabe, ziel)) {
                throw istEingabe(ziel);
            }
        }
    }

    private static Abbruch istEingabe(Path ziel) {
        return new Abbruch(German.quote(ziel.toString())
                + " gehört zu den Eingaben und wird nicht überschrieben. Wählen Sie einen anderen Namen oder Ordner.");
    }

    /** Workbooks of cases and of results have the same ending. */
    private static boolean istFallmappe(Path datei) {
        if (Format.fuer(datei) != Format.XLSX) {
            return false;
        }
        try {
            CaseFile.read(datei);
            return true;
        } catch (FallUnlesbar e) {
            return false;
        }
    }

    /** Writes a new case. People edit those, so one that exists is never replaced. */
    static void legeAn(Path ziel, byte[] inhalt) {
        if (Files.exists(ziel, LinkOption.NOFOLLOW_LINKS)) {
            throw new Abbruch(German.quote(ziel.toString())
                    + " gibt es schon und wird nicht überschrieben. Wählen Sie einen anderen Namen.");
        }
        try (Zieldatei datei = new Zieldatei(ziel)) {
            datei.inhalt.write(inhalt);
            datei.uebernimm();
        } catch (IOException e) {
            throw nichtSchreibbar(ziel, e);
        }
    }

    static Abbruch nichtSchreibbar(Path ziel, IOException ursache) {
        return new Abbruch(
                German.quote(ziel.toString())
                        + " lässt sich nicht schreiben. Prüfen Sie, ob es den Ordner gibt, ob Platz frei ist und ob ein anderes Programm die Datei geöffnet hat.",
                ursache);
    }

    OutputStream inhalt() {
        return inhalt;
    }

    void uebernimm() throws IOException {
        inhalt.close();
        Files.move(entwurf, ziel, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        inhalt.close();
        Files.deleteIfExists(entwurf);
    }
}
