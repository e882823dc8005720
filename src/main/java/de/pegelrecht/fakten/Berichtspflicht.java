package de.pegelrecht.fakten;

/** One thing that a report must hold, in the rule's words. */
public record Berichtspflicht(Berichtsteil teil, Satz satz) {
    public Berichtspflicht(Berichtsteil teil, String wortlaut) {
        this(teil, new Satz(wortlaut));
    }
}
