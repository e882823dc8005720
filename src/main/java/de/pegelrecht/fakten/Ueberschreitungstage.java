package de.pegelrecht.fakten;

import java.time.LocalDate;
import java.util.List;

/** The days on which a log exceeds a Richtwert. The counts are of the busiest year: alone, with the rare events, and with those of other installations too. */
public record Ueberschreitungstage(Ort ort, List<LocalDate> daten, int imJahr, int mitTerminen, int mitAnderen) {}
