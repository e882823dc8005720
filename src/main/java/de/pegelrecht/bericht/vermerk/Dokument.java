package de.pegelrecht.bericht.vermerk;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One report, ready for the template. {@code kopf} stands before the first section. */
record Dokument(String titel, String aktenzeichen, List<Baustein> kopf, List<Abschnitt> abschnitte) {
    /** {@code nummer} is such as "3" or "Anlage B". */
    record Abschnitt(String nummer, String titel, String stil, List<Baustein> inhalt) {}

    /** For the window's title and the bookmarks. */
    public String name() {
        return Stream.of("Prüfvermerk " + aktenzeichen, titel)
                .map(String::strip)
                .filter(teil -> !teil.isEmpty())
                .collect(Collectors.joining(": "));
    }

    /** The header of a page has room for one line. */
    public String kopfzeileLinks() {
        return Leinwand.passend("Prüfvermerk: " + titel, 390);
    }

    public String kopfzeileRechts() {
        return aktenzeichen.isEmpty() ? "" : Leinwand.passend("Az. " + aktenzeichen, 260);
    }
}
