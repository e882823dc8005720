package de.pegelrecht.ergebnis.nachweis;

import de.pegelrecht.text.HasText;
import java.util.List;

/**
 * What the regulation asks of a report, and how far the case supplies it.
 *
 * @param regelstand SHA-256 of the rules that list the duties
 */
public record Berichtsangaben(List<Angabe> angaben, String regelstand, boolean eigeneRegeln) {
    /** {@code text} is the case's own, or says where it stands or belongs. */
    public record Angabe(String fundstelle, String verlangt, Stand stand, String text) {}

    /** How much of it there is. */
    public enum Stand implements HasText {
        VORHANDEN("vorhanden"),
        UNVOLLSTAENDIG("unvollständig"),
        NICHT_ANGEGEBEN("nicht angegeben");

        private final String text;

        Stand(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }
}
