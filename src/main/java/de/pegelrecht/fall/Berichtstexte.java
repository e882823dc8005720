package de.pegelrecht.fall;

import org.jspecify.annotations.Nullable;

/** Free text that a report is to hold and that no check uses. */
public record Berichtstexte(
        @Nullable String anlage,
        @Nullable String antragsteller,
        @Nullable String auftraggeber,
        @Nullable String bearbeiter,
        @Nullable String aufgabe,
        @Nullable String verfahren,
        @Nullable String betriebsablauf,
        @Nullable String lageplan,
        @Nullable String schallschutz,
        @Nullable String messzeit,
        @Nullable String wetter,
        @Nullable String messgeraete,
        @Nullable String fremdgeraeusche,
        @Nullable String merkmale,
        @Nullable String qualitaet,
        @Nullable String ersatzmessung) {}
