package de.pegelrecht.fall;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A local time on one day or, without a date, on every day. */
public record Zeitpunkt(@Nullable LocalDate tag, LocalTime uhrzeit) {}
