package de.pegelrecht.regelwerk.baumaschine.fakten;

import java.time.LocalDate;

/** The day on which the machine was first used. */
public record Inbetriebnahme(LocalDate tag) {
    public boolean laengerAls(int jahre, LocalDate stichtag) {
        return stichtag.isAfter(tag.plusYears(jahre));
    }
}
