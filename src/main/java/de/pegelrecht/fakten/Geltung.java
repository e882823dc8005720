package de.pegelrecht.fakten;

import de.pegelrecht.text.Deutsch;
import de.pegelrecht.text.Lesbar;
import java.time.LocalDate;

/** The days from and to which something applies, both included. */
public record Geltung(LocalDate von, LocalDate bis) implements Lesbar {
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
        return ("gültig" + (von.equals(LocalDate.MIN) ? "" : " ab " + Deutsch.datum(von))
                + (bis.equals(LocalDate.MAX) ? "" : " bis " + Deutsch.datum(bis)));
    }
}
