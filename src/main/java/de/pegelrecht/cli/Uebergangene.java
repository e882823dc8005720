package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.input.casefile.CaseFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Names the files of a folder that were not checked although they look like cases, so that none is missed unawares. */
final class Uebergangene {
    private static final int KOPF = 1 << 16;

    /** What Excel, LibreOffice, macOS and vi keep beside an open file. */
    private static final Pattern HILFSDATEI = Pattern.compile("(?:~\\$|\\.~lock\\.|\\._).*|\\..*\\.sw[a-p]");

    private static final Pattern MAPPE = Pattern.compile("\\.(?:xls[xmb]?|ods)(?![a-z])");
    private static final Pattern FALLNAME = Pattern.compile("\\.(?:ya?ml|json(?!l))");
    private static final Pattern FALLINHALT =
            Pattern.compile("(?im)^ {0,2}[\"']?regelwerk[\"']?[ \\t]*:|\\A\\s*\\{(?s:.*?)\\bregelwerk[\"']?\\s*:");

    /** The program's results as PDF, HTML, text, CSV or JSON, whatever they are called. */
    private static final Pattern ERGEBNIS =
            Pattern.compile("\\A(?:%PDF|(?i:<!doctype html)|Ergebnis: |Vorschlag f|Messdatei: |\"Datei\";)"
                    + "|\"regelstand\"\\s*:|\"fehler\"\\s*:\\s*\\[");

    private static final Pattern ERGEBNISBLATT = Pattern.compile("name=\"Pr(?:ü|&#\\w+;)fungen\"");

    private Uebergangene() {}

    /**
     * @param beilagen the files that the cases are known to name
     * @param ungeklaerte the cases of which that is not known
     */
    static void melde(Fallsuche suche, Collection<Path> beilagen, List<Path> ungeklaerte, Konsole konsole) {
        if (suche.uebrige().isEmpty()) {
            return;
        }
        Set<Path> benutzt = Stream.concat(suche.dateien().stream(), beilagen.stream())
                .map(Uebergangene::ort)
                .collect(Collectors.toSet());
        List<Path> dateien = new ArrayList<>(suche.uebrige().stream()
                .filter(datei -> !benutzt.contains(ort(datei)) && aehneltFall(datei))
                .distinct()
                .sorted(Comparator.comparing(Path::toString))
                .toList());
        for (Path fall : ungeklaerte) {
            if (!dateien.isEmpty() && Files.isRegularFile(fall)) {
                dateien.removeAll(CaseFile.namedFiles(fall, dateien));
            }
        }
        if (!dateien.isEmpty()) {
            konsole.melde(meldung(dateien));
        }
    }

    private static String meldung(List<Path> dateien) {
        return dateien.stream()
                .map(datei -> "  " + datei + "\n")
                .collect(Collectors.joining(
                        "",
                        dateien.size() == 1
                                ? "Nicht geprüft wurde diese Datei, die ein Fall sein könnte:\n"
                                : "Nicht geprüft wurden diese " + dateien.size()
                                        + " Dateien, die Fälle sein könnten:\n",
                        "In einem Ordner zählen nur Dateien, deren Name auf .yaml, .yml oder .json endet. Benennen Sie"
                                + " einen Fall so um; eine Arbeitsmappe (.xlsx) nennen Sie im Aufruf einzeln."));
    }

    private static Path ort(Path datei) {
        try {
            return datei.toRealPath();
        } catch (IOException e) {
            return datei;
        }
    }

    private static boolean aehneltFall(Path datei) {
        String name = String.valueOf(datei.getFileName()).toLowerCase(Locale.ROOT);
        if (HILFSDATEI.matcher(name).matches()) {
            return false;
        }
        String kopf = kopf(datei);
        if (ERGEBNIS.matcher(kopf).find()) {
            return false;
        }
        String blaetter = kopf.startsWith("PK") ? blaetter(datei) : "";
        if (blaetter.toLowerCase(Locale.ROOT).contains("name=\"fall\"")) {
            return true;
        }
        return !ERGEBNISBLATT.matcher(blaetter).find()
                && (MAPPE.matcher(name).find()
                        || FALLNAME.matcher(name).find()
                        || FALLINHALT.matcher(kopf).find());
    }

    /** Without its byte order mark and zeros, UTF-16 reads as ASCII. Of an unreadable file only the name counts. */
    private static String kopf(Path datei) {
        try (InputStream inhalt = Files.newInputStream(datei)) {
            return new String(inhalt.readNBytes(KOPF), ISO_8859_1)
                    .replace("\0", "")
                    .replaceFirst("\\A[\\x80-\\xff]+", "");
        } catch (IOException e) {
            return "";
        }
    }

    /** The part of a workbook that names its sheets; empty for any other file. */
    private static String blaetter(Path datei) {
        try (ZipFile zip = new ZipFile(datei.toFile())) {
            ZipEntry teil = zip.getEntry("xl/workbook.xml");
            return teil == null ? "" : new String(zip.getInputStream(teil).readNBytes(KOPF), UTF_8);
        } catch (IOException | IllegalArgumentException e) {
            return "";
        }
    }
}
