package de.pegelrecht.fakten;

import java.time.LocalDate;
import java.util.List;

/** A rare source's weekdays do not fit these dates, so all its times are rated on them. */
public record UnpassendeTage(Schallquelle quelle, List<LocalDate> daten) {}
