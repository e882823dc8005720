package de.pegelrecht.fakten;

import java.time.LocalDate;

/** The first day on which the regulation applies. */
public record Inkrafttreten(LocalDate tag) {
    public boolean nach(LocalDate stichtag) {
        return tag.isAfter(stichtag);
    }
}
