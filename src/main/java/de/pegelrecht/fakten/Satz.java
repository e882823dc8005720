package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.German;
import de.pegelrecht.text.HasText;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a rule, with a value for each {@code {}}. Sentences are never equal, so Drools never merges two facts
 * that carry one, and each keeps its own derivation.
 */
public final class Satz implements HasText {
    private static final String PLATZ = "{}";

    private final Regel regel = Regel.laufende();
    private final String vorlage;
    private final List<Object> werte;
    private @Nullable String text;

    public Satz(String vorlage, Object... werte) {
        int plaetze = 0;
        for (int stelle = vorlage.indexOf(PLATZ); stelle >= 0; stelle = vorlage.indexOf(PLATZ, stelle + 1)) {
            plaetze++;
        }
        if (plaetze != werte.length) {
            throw new RegelnFehlerhaft("Der Satz " + German.quote(vorlage) + " hat " + plaetze
                    + " Platzhalter {}, dahinter stehen aber " + werte.length + " Werte.");
        }
        this.vorlage = vorlage;
        this.werte = List.of(werte);
    }

    public Regel regel() {
        return regel;
    }

    @Override
    public String text() {
        if (text == null) {
            StringBuilder satz = new StringBuilder(vorlage.length() + 40);
            int von = 0;
            for (Object wert : werte) {
                int bis = vorlage.indexOf(PLATZ, von);
                satz.append(vorlage, von, bis).append(alsText(wert));
                von = bis + PLATZ.length();
            }
            text = satz.append(vorlage, von, vorlage.length()).toString();
        }
        return text;
    }

    static String alsText(Object wert) {
        if (wert instanceof HasText lesbar) {
            return lesbar.text();
        } else if (wert instanceof Number zahl) {
            return German.number(zahl.doubleValue());
        } else if (wert instanceof LocalDate tag) {
            return German.date(tag);
        } else if (wert instanceof LocalTime zeit) {
            return German.time(zeit);
        } else if (wert instanceof Duration dauer) {
            return German.duration(dauer);
        } else if (wert instanceof Collection<?> teile) {
            return German.list(teile.stream().map(Satz::alsText).toList());
        }
        return wert.toString();
    }
}
