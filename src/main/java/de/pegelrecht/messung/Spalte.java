package de.pegelrecht.messung;

import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.text.Spelling;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column and its heading, which may span several rows.
 *
 * @param gruppe what stands above it, or above the columns to its left
 * @param einheit what stands between it and the data
 */
record Spalte(int nummer, String gruppe, String name, String einheit) {
    private static final Set<Rolle> EINDEUTIG =
            EnumSet.of(Rolle.LAEQ, Rolle.LAFMAX, Rolle.MINIMUM, Rolle.LAFTEQ, Rolle.LCEQ, Rolle.UEBERSTEUERT);

    /** How Svantek names a profile's frequency and time weighting. */
    private static final Pattern PROFIL = Pattern.compile("(?i)\\(([acz]), ?(fast|slow|imp\\w*|lin|exp)\\)");

    /** Words that say where a level comes from, not which level it is. */
    private static final Pattern BEIWERK = Pattern.compile(
            "(?i)(?<![a-z\\d])((p|ch|channel|kanal|profile?|mic|mp) ?\\d\\d?|sr|th|main|slm|spl|fast|broadband|breitband|overall|value|wert|level|(maximal|mittelungs|dauerschall|spitzen)?pegel)(?![a-z\\d])");

    private static final Pattern KANAL = Pattern.compile("(?i)(?<![a-z])(?:ch|channel|kanal|mic|mp) ?(\\d+)");

    private static final Pattern LAENGE = Pattern.compile("(?<![\\d.])(?<!\\d,)\\d+(?:[.,]\\d+)? ?(ms|s|min|h)\\b");

    @Nullable
    Rolle rolle() {
        Rolle zeit = Rolle.derZeit(name);
        if (zeit != null) {
            Rolle darueber = Rolle.derZeit(gruppe);
            if (darueber == Rolle.VON && (zeit == Rolle.DATUM || zeit == Rolle.ZEIT)) {
                return zeit == Rolle.DATUM ? Rolle.VON_DATUM : Rolle.VON;
            }
            if (darueber == Rolle.BIS && (zeit == Rolle.DATUM || zeit == Rolle.ZEIT)) {
                return zeit == Rolle.DATUM ? Rolle.BIS_DATUM : Rolle.BIS;
            }
            return zeit;
        }
        return rolleOhneZeit();
    }

    private @Nullable Rolle rolleOhneZeit() {
        Rolle ganz = Rolle.von(ueberschrift());
        if (ganz != null && (bewertung().isEmpty() || (ganz != Rolle.PEGEL && ganz != Rolle.MAXIMUM))) {
            return ganz;
        }
        // Under or beside a profile's name, such as "P1 (A, Fast)", only a heading that names its weighting counts.
        return Stream.of(ueberschrift(), einheit)
                .map(this::ohneBeiwerk)
                .map(Rolle::von)
                .filter(rolle -> rolle != null && EINDEUTIG.contains(rolle))
                .findFirst()
                .orElse(ohneBeiwerk(ueberschrift()).matches("leq(dba?)?") ? Rolle.PEGEL : null);
    }

    /** The time over which the heading says that the level is averaged. */
    Optional<Duration> laenge() {
        Matcher laenge = LAENGE.matcher(name);
        return laenge.find() ? Zeitdauer.lies(laenge.group()) : Optional.empty();
    }

    /** The number of the microphone's channel; empty if the heading names none. */
    String kanal() {
        Matcher kanal = KANAL.matcher(ueberschrift() + " " + gruppe);
        return kanal.find() ? kanal.group(1) : "";
    }

    /** The frequency weighting of its profile, in lower case; empty without one. */
    String bewertung() {
        Matcher profil = PROFIL.matcher(ueberschrift() + gruppe);
        return profil.find() ? profil.group(1).toLowerCase(Locale.ROOT) : "";
    }

    private String ohneBeiwerk(String text) {
        String kern = Spelling.normalized(
                BEIWERK.matcher(PROFIL.matcher(text).replaceAll(" ")).replaceAll(" "));
        boolean fast = (ueberschrift() + gruppe).toLowerCase(Locale.ROOT).contains("fast");
        if (kern.matches("leq(db)?") && !bewertung().isEmpty()) {
            return "l" + bewertung() + "eq";
        }
        return fast && kern.matches(bewertung().equals("a") ? "l?a?max(dba?)?" : "lamax(dba?)?|l?maxdba")
                ? "lafmax"
                : kern;
    }

    String ueberschrift() {
        return (name + " " + einheit).strip();
    }

    String text() {
        String buchstabe = Tabellenzeile.buchstabe(nummer);
        return ueberschrift().isEmpty() ? buchstabe : buchstabe + " " + Befunde.zitat(name.isEmpty() ? einheit : name);
    }
}
