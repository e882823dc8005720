package de.pegelrecht.regelpflege.vergleich;

import de.pegelrecht.ergebnis.Urteil;
import java.util.List;

/**
 * What differs between two results of one case.
 *
 * @param vorbehalte a line for each that appears or goes; they are no change of the result
 */
public record Fallvergleich(
        String datei, Urteil vorher, Urteil nachher, List<Aenderung> aenderungen, List<String> vorbehalte) {
    /**
     * A verdict or limit that changes.
     *
     * @param ursachen the rules behind it, each with its place in the files
     */
    public record Aenderung(String was, List<String> ursachen) {}

    public String text() {
        StringBuilder text = new StringBuilder(datei + ": "
                + (vorher == nachher ? "weiterhin " + vorher.text() : vorher.text() + " -> " + nachher.text()) + "\n");
        for (int i = 0; i < aenderungen.size(); i++) {
            Aenderung aenderung = aenderungen.get(i);
            text.append("  ").append(aenderung.was()).append('\n');
            // Rows in a run with the same cause name it once, below the last.
            if (i + 1 == aenderungen.size()
                    || !aenderungen.get(i + 1).ursachen().equals(aenderung.ursachen())) {
                aenderung.ursachen().forEach(ursache -> text.append(ursache.indent(4)));
            }
        }
        vorbehalte.forEach(zeile -> text.append(zeile.indent(2)));
        return text.toString();
    }
}
