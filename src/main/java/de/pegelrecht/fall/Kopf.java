package de.pegelrecht.fall;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that every case has, whatever its regulation. */
public record Kopf(
        int format,
        String regelwerk,
        @Nullable String titel,
        @Nullable String aktenzeichen,
        @Nullable LocalDate stichtag,
        @Nullable Bundesland bundesland,
        List<LocalDate> feiertage,
        @Nullable Anlass anlass,
        @Nullable Ermittlung ermittlung,
        @Nullable Berichtstexte bericht) {}
