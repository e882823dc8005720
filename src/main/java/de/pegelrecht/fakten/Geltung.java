package de.pegelrecht.fakten;

import de.pegelrecht.text.German;
import de.pegelrecht.text.HasText;
import java.time.LocalDate;

/** The days from and to which something applies, both included. */
public record Geltung(LocalDate von, LocalDate bis) implements HasText {
    public static final Geltung IMMER = new Geltung(LocalDate.MIN, LocalDate.MAX);

    public Geltung ab(String datum) {
        return new Geltung(Funktionen.datum(datum), bis);
    }

    public Geltung bis(String datum) {
        return new Geltung(von, Funktionen.datum(datum));
    }

    public boolean umfasst(LocalDate tag) {
        return !tag.isBefore(von) && !tag.isAfter(bis);
    }

    @Override
    public String text() {
        return ("gültig" + (von.equals(LocalDate.MIN) ? "" : " ab " + German.date(von))
                + (bis.equals(LocalDate.MAX) ? "" : " bis " + German.date(bis)));
    }
}
