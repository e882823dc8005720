package de.pegelrecht.app.workshop.comparison;

import de.pegelrecht.ergebnis.Urteil;
import java.util.List;

/**
 * What differs between two results of one case.
 *
 * @param vorbehalte a line for each that appears or goes; they are no change of the result
 */
public record CaseDifferences(String file, Urteil before, Urteil after, List<Change> changes, List<String> vorbehalte) {
    /**
     * A verdict or limit that changes.
     *
     * @param causes the rules behind it, each with its place in the files
     */
    public record Change(String what, List<String> causes) {}

    public String text() {
        StringBuilder text = new StringBuilder(file + ": "
                + (before == after ? "weiterhin " + before.text() : before.text() + " -> " + after.text()) + "\n");
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            text.append("  ").append(change.what()).append('\n');
            // Rows in a run with the same cause name it once, below the last.
            if (i + 1 == changes.size() || !changes.get(i + 1).causes().equals(change.causes())) {
                change.causes().forEach(cause -> text.append(cause.indent(4)));
            }
        }
        vorbehalte.forEach(line -> text.append(line.indent(2)));
        return text.toString();
    }
}
