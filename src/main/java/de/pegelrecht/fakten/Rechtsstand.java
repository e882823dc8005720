package de.pegelrecht.fakten;

import java.time.LocalDate;

/** The day on which the rules of a regulation were last compared with the law. */
public record Rechtsstand(LocalDate tag) {
    public boolean mehrAlsJahreVor(int jahre, LocalDate stichtag) {
        return tag.plusYears(jahre).isBefore(stichtag);
    }
}
