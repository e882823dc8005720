package de.pegelrecht.fakten;

import java.time.LocalDate;

/** The case denies that this day is a holiday, but it is one in all of its state. */
public record GesetzlicherFeiertag(LocalDate datum) {}
