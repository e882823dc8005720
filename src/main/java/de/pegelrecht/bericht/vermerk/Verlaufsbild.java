package de.pegelrecht.bericht.vermerk;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akte.Nachweis;
import de.pegelrecht.akte.Verlauf;
import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.vermerk.Bild.Anker;
import de.pegelrecht.bericht.vermerk.Bild.Stift;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The level over the deciding day, with the night, the Ruhezeiten and the loudest hour. */
final class Verlaufsbild {
    private static final int MEISTE_BILDER = 3;
    private static final int MEISTE_AUSFUEHRLICH = 12;
    private static final Stift RUHEZEIT = new Stift("#fbefcf", "#d9bd72", 0.5, false);

    private record Tag(String ort, boolean selten, String tag) {}

    private final Leinwand blatt = new Leinwand();
    private final Verlauf verlauf;
    private final Map<Zeit, Double> richtwerte;
    private final Pegelachse achse;

    private Verlaufsbild(Verlauf verlauf, Map<Zeit, Double> richtwerte) {
        this.verlauf = verlauf;
        this.richtwerte = richtwerte;
        achse = Pegelachse.fuer(DoubleStream.concat(
                verlauf.stufen().stream().mapToDouble(Verlauf.Stufe::pegel),
                verlauf.zeiten().stream()
                        .map(band -> richtwerte.get(band.zeit()))
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)));
    }

    /** The deciding days of the worst place or, in a full report, of the worst places. */
    static List<Baustein> abschnitt(Akte akte) {
        Set<String> belegt = akte.nachweise().stream().map(Nachweis::ort).collect(Collectors.toSet());
        List<Pruefung> zeilen = akte.ergebnis().pruefungen().stream()
                .filter(zeile -> zeile.groesse() == Groesse.BEURTEILUNGSPEGEL && belegt.contains(zeile.immissionsort()))
                .sorted(Auswahl.UNGUENSTIGSTE_ZUERST)
                .toList();
        Map<Tag, Verlauf> tage = new LinkedHashMap<>();
        zeilen.stream()
                .filter(zeile -> akte.ausfuehrlich() || Benennung.ort(zeile).equals(Benennung.ort(zeilen.get(0))))
                .limit(4L * MEISTE_AUSFUEHRLICH)
                .forEach(zeile -> akte.nachweis(zeile)
                        .flatMap(nachweis -> nachweis.verlauf().get())
                        .filter(verlauf -> !verlauf.stufen().isEmpty())
                        .ifPresent(verlauf -> tage.merge(
                                new Tag(Benennung.ort(zeile), zeile.selten(), verlauf.tag()),
                                verlauf,
                                (erster, weiterer) -> weiterer.marken().size()
                                                > erster.marken().size()
                                        ? weiterer
                                        : erster)));
        List<Tag> gezeigte = tage.keySet().stream()
                .limit(akte.ausfuehrlich() ? MEISTE_AUSFUEHRLICH : MEISTE_BILDER)
                .toList();
        List<Baustein> inhalt = new ArrayList<>();
        gezeigte.forEach(tag ->
                inhalt.add(new Verlaufsbild(requireNonNull(tage.get(tag)), richtwerte(zeilen, tag.ort(), tag.selten()))
                        .zeichne(tag)));
        long orte = gezeigte.stream().map(Tag::ort).distinct().count();
        if (orte > 0 && orte < belegt.size()) {
            inhalt.add(Baustein.Absatz.von(
                            akte.ausfuehrlich()
                                    ? "Gezeigt sind die ungünstigsten Orte."
                                    : "Gezeigt ist der ungünstigste Ort; weitere zeigt der Aufruf mit --ausfuehrlich.")
                    .als("fussnote"));
        }
        return inhalt;
    }

    static Map<Zeit, Double> richtwerte(List<Pruefung> zeilen, String ort, boolean selten) {
        Map<Zeit, Double> richtwerte = new EnumMap<>(Zeit.class);
        for (Pruefung zeile : zeilen) {
            if (zeile.groesse() == Groesse.BEURTEILUNGSPEGEL
                    && ort.equals(zeile.immissionsort())
                    && zeile.selten() == selten
                    && zeile.richtwert() != null) {
                richtwerte.put(requireNonNull(zeile.zeit()), zeile.richtwert().doubleValue());
            }
        }
        return richtwerte;
    }

    private Bild zeichne(Tag tag) {
        for (Verlauf.Zeitband band : verlauf.zeiten()) {
            if (band.zeit() == Zeit.NACHT) {
                band(band.von(), band.bis(), "Nacht", Stift.flaeche("#e6eaef"));
            } else if (band.zeit() != Zeit.TAG) {
                band(band.von(), band.bis(), "Ruhezeit", RUHEZEIT);
            }
        }
        marken(Verlauf.Art.RUHEZEIT)
                .forEach(marke -> band(marke.von(), marke.bis(), "Ruhezeit mit Zuschlag", RUHEZEIT));
        marken(Verlauf.Art.AUSGELASSEN)
                .forEach(marke -> band(
                        marke.von(),
                        marke.bis(),
                        "nicht gewertet",
                        new Stift(Leinwand.WEISS, Leinwand.LEISE, 0.6, true)));
        achse.zeichne(
                blatt,
                Leinwand.passend(tag.ort(), 260) + ": " + tag.tag() + (tag.selten() ? ", seltenes Ereignis" : ""));
        pegel();
        for (Verlauf.Zeitband band : verlauf.zeiten()) {
            Double richtwert = richtwerte.get(band.zeit());
            if (richtwert != null) {
                blatt.linie(x(band.von()), achse.y(richtwert), x(band.bis()), achse.y(richtwert), Pegelachse.GRENZE);
                blatt.erklaere("Richtwert", Pegelachse.GRENZE);
            }
        }
        marken(Verlauf.Art.LAUTESTE_STUNDE)
                .forEach(marke -> band(marke.von(), marke.bis(), "lauteste Nachtstunde", Stift.linie("#5b3f8c", 1.8)));
        int stunden = verlauf.stunden().size() - 1;
        for (int stunde = 0; stunde <= stunden; stunde += stunden > 12 ? 2 : 1) {
            blatt.linie(
                    x(60 * stunde),
                    Pegelachse.UNTEN,
                    x(60 * stunde),
                    Pegelachse.UNTEN + 3,
                    Stift.linie(Leinwand.LEISE, 0.6));
            blatt.text(
                    verlauf.stunden().get(stunde) + (stunde == 0 ? " Uhr" : ""),
                    x(60 * stunde),
                    Pegelachse.UNTEN + 15,
                    Anker.MIDDLE,
                    Leinwand.LEISE);
        }
        return blatt.fertig(
                "Pegelverlauf",
                (verlauf.gemessen()
                                ? "Gemessener Mittelungspegel jeder Minute, ohne Zuschläge."
                                : "Mittel jeder Stunde mit Ton- und Impulszuschlägen, ohne Ruhezeitenzuschlag. Jede Quelle läuft darin so lange, wie ihre Zeiten es zulassen.")
                        + " Der Richtwert gilt für den Beurteilungspegel, nicht für die einzelnen Werte.",
                Pegelachse.UNTEN + 18);
    }

    private void pegel() {
        if (!verlauf.gemessen()) {
            Stift stift = Stift.flaeche("#7fa3c6");
            verlauf.stufen()
                    .forEach(stufe -> blatt.rechteck(
                            x(stufe.von()) + 4,
                            achse.y(stufe.pegel()),
                            x(stufe.bis()) - x(stufe.von()) - 8,
                            Pegelachse.UNTEN - achse.y(stufe.pegel()),
                            stift));
            blatt.erklaere("Pegel der Anlage", stift);
            return;
        }
        Path2D linie = new Path2D.Double();
        int ende = -1;
        for (Verlauf.Stufe stufe : verlauf.stufen()) {
            if (stufe.von() == ende) {
                linie.lineTo(x(stufe.von()), achse.y(stufe.pegel()));
            } else {
                linie.moveTo(x(stufe.von()), achse.y(stufe.pegel()));
            }
            linie.lineTo(x(stufe.bis()), achse.y(stufe.pegel()));
            ende = stufe.bis();
        }
        blatt.form(linie, Stift.linie(Leinwand.BLAU, 1));
        blatt.erklaere("gemessen", Stift.linie(Leinwand.BLAU, 1));
    }

    private Stream<Verlauf.Marke> marken(Verlauf.Art art) {
        return verlauf.marken().stream().filter(marke -> marke.art() == art);
    }

    private void band(int von, int bis, String name, Stift stift) {
        blatt.rechteck(x(von), Pegelachse.OBEN, x(bis) - x(von), Pegelachse.UNTEN - Pegelachse.OBEN, stift);
        blatt.erklaere(name, (x, y) -> blatt.rechteck(x - 7, y - 5, 14, 10, stift));
    }

    private double x(int minute) {
        return Pegelachse.LINKS
                + minute / (60.0 * (verlauf.stunden().size() - 1)) * (Pegelachse.RECHTS - Pegelachse.LINKS);
    }
}
