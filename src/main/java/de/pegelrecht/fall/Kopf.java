package de.pegelrecht.fall;

import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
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
        List<LocalDate> keineFeiertage,
        @Nullable Anlass anlass,
        @Nullable Ermittlung ermittlung,
        @Nullable Berichtstexte bericht)
        implements SelfChecking {

    @Override
    public void check(Objections objections) {
        keineFeiertage.stream()
                .filter(feiertage::contains)
                .forEach(tag -> objections.add(
                        "keine_feiertage",
                        "Der " + German.date(tag) + " steht auch unter „feiertage“. Streichen Sie eine der Angaben."));
    }
}
