package de.pegelrecht.bericht.vermerk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.bericht.vermerk.Bild.Anker;
import de.pegelrecht.bericht.vermerk.Bild.Stift;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The annex with each log's days and nights, as a table and, for a long log, as a picture of each time. */
final class Messtage {
    private static final int MEISTE_MESSUNGEN = 10;
    private static final int MEISTE_ZEILEN = 70;
    private static final int MEISTE_AUSFUEHRLICH = 800;
    private static final int BILD_AB_TAGEN = 4;
    private static final int DATEN_JE_ACHSE = 6;

    private Messtage() {}

    static List<Baustein> anlage(Akte akte) {
        List<Messbericht> alle = requireNonNullElse(akte.ergebnis().messungen(), List.of());
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(
                MEISTE_MESSUNGEN,
                alle.size(),
                "ersten",
                "Messungen",
                "Alle stehen in der Ausgabe als Text oder JSON."));
        for (Messbericht messung : alle.subList(0, Math.min(MEISTE_MESSUNGEN, alle.size()))) {
            inhalt.add(new Baustein.Zwischentitel(
                    messung.immissionsort() + " (" + InputFile.withoutFolder(messung.datei()) + ")"));
            Map<Zeit, Double> richtwerte =
                    Verlaufsbild.richtwerte(akte.ergebnis().pruefungen(), messung.immissionsort(), false);
            for (Zeit zeit : Zeit.values()) {
                List<Messbericht.Tag> tage = messung.tage().stream()
                        .filter(tag -> tag.zeit() == zeit && tag.pegel() != null)
                        .toList();
                if (tage.size() >= BILD_AB_TAGEN) {
                    inhalt.add(bild(tage, zeit, richtwerte.get(zeit)));
                }
            }
            int zeilen = akte.ausfuehrlich() ? MEISTE_AUSFUEHRLICH : MEISTE_ZEILEN;
            inhalt.addAll(Auswahl.vermerk(
                    zeilen,
                    messung.tage().size(),
                    "ungünstigsten",
                    "Zeilen",
                    "Alle stehen in der Ausgabe als Text oder JSON."));
            inhalt.add(tafel(Auswahl.erste(
                    messung.tage(),
                    Comparator.comparing((Messbericht.Tag tag) -> !tag.ueberschritten())
                            .thenComparingDouble(tag -> tag.pegel() == null
                                    ? Double.NEGATIVE_INFINITY
                                    : richtwerte.getOrDefault(tag.zeit(), 0.0) - tag.pegel()),
                    zeilen)));
        }
        if (!alle.isEmpty()) {
            inhalt.add(Absatz.von(
                            "Werte in dB(A), vor einem Messabschlag. Eine Nacht zählt zu dem Tag, an dem sie beginnt. Gemessen: Anteil an der Betriebszeit.")
                    .als("fussnote"));
        }
        return inhalt;
    }

    private static Tafel tafel(List<Messbericht.Tag> tage) {
        Tafel tafel = Tafel.mit(
                "",
                Tafel.text("Tag", 20),
                Tafel.text("Maßgeblicher Zeitraum", 0),
                Tafel.zahl("Pegel", 9),
                Tafel.zahl("Spitze", 9),
                Tafel.zahl("gemessen", 12),
                Tafel.text("Richtwert", 18));
        for (Messbericht.Tag tag : tage) {
            tafel.zeile(List.of(
                    Tafel.zelle(German.weekday(tag.datum().getDayOfWeek()).substring(0, 2) + " "
                            + German.date(tag.datum()) + (tag.feiertag() ? ", Feiertag" : "")),
                    Tafel.zelle(Benennung.was(tag.zeit(), Groesse.BEURTEILUNGSPEGEL, tag.selten())
                            + (tag.pegel() == null ? "" : ", " + tag.zeitraum())),
                    Tafel.zelle(tag.pegel() == null ? "?" : German.pegel(tag.pegel())),
                    Tafel.zelle(tag.spitzenpegel() == null ? "" : German.pegel(tag.spitzenpegel())),
                    Tafel.zelle(German.number(tag.abdeckung()) + "\u00a0%"),
                    tag.ueberschritten()
                            ? List.of(new Absatz("", List.of()).mit("überschritten", "urteil nicht-erfuellt"))
                            : List.of()));
        }
        return tafel.ohneLeereSpalten();
    }

    private static Bild bild(List<Messbericht.Tag> tage, Zeit zeit, @Nullable Double richtwert) {
        Leinwand blatt = new Leinwand();
        Pegelachse achse =
                Pegelachse.fuer(Stream.concat(tage.stream().map(Messbericht.Tag::pegel), Stream.ofNullable(richtwert))
                        .mapToDouble(Objects::requireNonNull));
        achse.zeichne(blatt, Benennung.zeit(zeit));
        LocalDate erster = tage.get(0).datum();
        long anzahl = ChronoUnit.DAYS.between(erster, tage.get(tage.size() - 1).datum()) + 1;
        double jeTag = (Pegelachse.RECHTS - Pegelachse.LINKS) / anzahl;
        for (long tag = 0;
                (tag + 0.5) * jeTag + Pegelachse.LINKS + 32 < Bild.BREITE;
                tag += (anzahl - 1) / DATEN_JE_ACHSE + 1) {
            double x = Pegelachse.LINKS + (tag + 0.5) * jeTag;
            blatt.linie(x, Pegelachse.UNTEN, x, Pegelachse.UNTEN + 3, Stift.linie(Leinwand.LEISE, 0.6));
            blatt.text(German.date(erster.plusDays(tag)), x, Pegelachse.UNTEN + 15, Anker.MIDDLE, Leinwand.LEISE);
        }
        for (Messbericht.Tag tag : tage) {
            Leinwand.Zeichen zeichen = tag.ueberschritten()
                    ? (x, y) -> blatt.urteil(Urteil.NICHT_ERFUELLT, x, y, 3.2)
                    : (x, y) -> blatt.form(Leinwand.kreis(x, y, 2.4), Stift.flaeche(Leinwand.BLAU));
            zeichen.zeichne(
                    Pegelachse.LINKS + (ChronoUnit.DAYS.between(erster, tag.datum()) + 0.5) * jeTag,
                    achse.y(requireNonNull(tag.pegel())));
            blatt.erklaere(tag.ueberschritten() ? "Pegel oder Spitze zu hoch" : "Pegel", zeichen);
        }
        if (richtwert != null) {
            blatt.linie(Pegelachse.LINKS, achse.y(richtwert), Pegelachse.RECHTS, achse.y(richtwert), Pegelachse.GRENZE);
            blatt.erklaere("Richtwert im Regelbetrieb", Pegelachse.GRENZE);
        }
        return blatt.fertig(
                "Pegel nach Tagen",
                "Der Pegel " + zeit.text() + " an jedem gemessenen Tag, vor einem Messabschlag.",
                Pegelachse.UNTEN + 18);
    }
}
