package de.pegelrecht.messung;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the times of one file mean: the user's word first, then the file's, then the default. */
record Zeitbezug(Kopf kopf, Geraet geraet, Spaltenwahl wahl, Lesehilfe hilfe, Befunde befunde) {
    private static final Pattern ZONE =
            Pattern.compile("(?<![A-Z])(?:(?:UTC|GMT) ?([+-](?:1[0-4]|0?\\d))?(?::?([03]0))?|MES?Z|CES?T)(?![A-Z])");

    private static final Pattern ZONENZEILE =
            Pattern.compile("(?i)(time|zeit) ?zone|(times?|zeit(en|angaben)?)\\W+(are |sind )?in ");

    Zeitstempel stempel() {
        if (hilfe.zeitstempel() != null) {
            return hilfe.zeitstempel();
        }
        return geraet == Geraet.XL2_LOG || zeit().rolle() == Rolle.BIS ? Zeitstempel.ENDE : Zeitstempel.BEGINN;
    }

    boolean stempelBekannt() {
        return hilfe.zeitstempel() != null
                || geraet == Geraet.XL2_LOG
                || geraet == Geraet.LARSON_DAVIS
                || zeit().rolle() == Rolle.VON
                || zeit().rolle() == Rolle.BIS
                || wahl.spalte(Rolle.BIS) != null;
    }

    Raster raster(List<Rohzeile> zeilen) {
        Duration angabe = hilfe.intervall() != null
                ? hilfe.intervall()
                : kopf.angabe("Log-Interval:").flatMap(Zeitdauer::lies).orElse(null);
        Raster raster = Raster.aus(zeilen, angabe, befunde);
        Spalte pegel = requireNonNull(wahl.spalte(Rolle.LAEQ));
        long laenge = pegel.laenge().map(Duration::toMillis).orElse(raster.schritt());
        boolean gleitend = laenge > raster.schritt() + Raster.spiel(raster.schritt());
        if (gleitend || (angabe == null && laenge < raster.schritt() - Raster.spiel(raster.schritt()))) {
            throw befunde.fehler(
                    kopf.zeile(),
                    "Spalte " + pegel.text() + " mittelt über eine andere Zeit als den Abstand der Zeilen von "
                            + Befunde.dauer(raster.schritt())
                            + (gleitend
                                    ? ". Gleitende Werte sind nicht verwendbar; exportieren Sie den LAeq jedes Intervalls."
                                    : ". Für Stichproben nennen Sie deren Dauer mit " + Lesehilfe.angabe("intervall")
                                            + "."));
        }
        beschreibe(raster, zeilen.get(0));
        return raster;
    }

    /** When an XL2 began, whose first row may be shorter than the others. */
    long start() {
        Zeitleser zeit = new Zeitleser(null);
        return geraet == Geraet.XL2_LOG
                        && kopf.angabe("Start:").filter(zeit::lies).isPresent()
                        && zeit.tag() != Zeitleser.FEHLT
                        && zeit.uhrzeit() != Zeitleser.FEHLT
                ? zeit.tag() + zeit.uhrzeit()
                : Zeitleser.FEHLT;
    }

    /** Null where nothing is known. */
    @Nullable
    ZoneId zone(Rohzeile erste) {
        if (hilfe.zeitzone() != null || erste.versatz() != Zeitleser.FEHLT) {
            return hilfe.zeitzone();
        }
        String zone = zeit().ueberschrift() + " "
                + wahl.alle(Rolle.ZONE).stream()
                        .map(spalte -> kopf.erste().zelle(spalte.nummer()))
                        .collect(Collectors.joining(" "));
        ZoneOffset genannt = geraet == Geraet.DNMS ? ZoneOffset.UTC : versatz(zone);
        LocalDateTime beginn = LocalDateTime.ofEpochSecond(erste.zeit() / 1000, 0, ZoneOffset.UTC);
        List<ZoneOffset> gesetzlich = Lesehilfe.ORTSZEIT.getRules().getValidOffsets(beginn);
        if (ZoneOffset.UTC.equals(genannt)
                || (genannt != null
                        && zone.contains("+")
                        && wahl.alle(Rolle.ZONE).isEmpty())) {
            befunde.hinweis(
                    "Die Zeiten sind als " + ZoneId.ofOffset("UTC", genannt) + " gelesen und in Ortszeit umgerechnet.");
            return genannt;
        }
        // A meter's zone is a setting that nobody has to touch when setting the clock, and people write MEZ all year.
        genannt = genannt == null
                ? versatz(kopf.titeltext()
                        .lines()
                        .filter(ZONENZEILE.asPredicate())
                        .findFirst()
                        .orElse(""))
                : genannt;
        if (genannt != null && !gesetzlich.contains(genannt)) {
            String name = ZoneId.ofOffset("UTC", genannt).getId();
            throw befunde.fehler(
                    erste.nummer(),
                    "Die Datei nennt die Zeitzone " + name
                            + ", die am Messtag in Deutschland nicht galt. Nennen Sie mit "
                            + Lesehilfe.angabe("zeitzone") + ", wie die Uhr ging: „ortszeit“ oder „" + name + "“.");
        }
        return null;
    }

    private void beschreibe(Raster raster, Rohzeile erste) {
        if (erste.hatEigeneDauer()) {
            befunde.hinweis(
                    wahl.spalte(Rolle.BIS) == null && wahl.spalte(Rolle.DAUER) == null
                            ? "Mehrere Zeilen teilen sich eine Sekunde; sie sind gleichmäßig über sie verteilt."
                            : "Jede Zeile nennt ihre eigene Dauer.");
            return;
        }
        String moment = switch (stempel()) {
            case BEGINN -> "den Beginn";
            case MITTE -> "die Mitte";
            case ENDE -> "das Ende";
        };
        boolean bekannt = stempelBekannt();
        befunde.hinweis("Eine Zeile dauert " + Befunde.dauer(raster.schritt())
                + (bekannt
                        ? "; ihre Zeit nennt " + moment + "."
                        : ". Angenommen ist, dass ihre Zeit den Beginn nennt; das ändert "
                                + Lesehilfe.angabe("zeitstempel") + "."));
        if (!bekannt && raster.schritt() >= 60_000 && erste.zeit() % raster.schritt() == raster.schritt() / 2) {
            befunde.hinweis("Die Zeiten liegen um ein halbes Intervall versetzt. Prüfen Sie, ob sie die Mitte nennen.");
        }
    }

    private Spalte zeit() {
        return requireNonNull(wahl.spalte(Rolle.ZEIT));
    }

    private static @Nullable ZoneOffset versatz(String text) {
        Matcher zone = ZONE.matcher(text.toUpperCase(Locale.ROOT));
        if (!zone.find()) {
            return null;
        }
        if (zone.group().startsWith("ME") || zone.group().startsWith("CE")) {
            return ZoneOffset.ofHours(zone.group().length() == 3 ? 1 : 2);
        }
        int stunden = Integer.parseInt(requireNonNullElse(zone.group(1), "0"));
        return ZoneOffset.ofHoursMinutes(
                stunden, Integer.signum(stunden) * Integer.parseInt(requireNonNullElse(zone.group(2), "0")));
    }
}
