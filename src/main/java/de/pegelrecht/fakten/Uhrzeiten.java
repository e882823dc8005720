package de.pegelrecht.fakten;

import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.text.German;
import de.pegelrecht.text.HasText;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

/** Times of day such as 09:00–13:00 and 15:00–20:00. One that runs past midnight belongs to the day it starts on. */
public record Uhrzeiten(List<Abschnitt> abschnitte) implements HasText {
    /** From one time of day to another. */
    public record Abschnitt(LocalTime von, LocalTime bis) {}

    /** Reads "06:00-22:00". */
    static Abschnitt abschnitt(String text) {
        try {
            String[] enden = text.replace("24:00", "00:00").split("-", 2);
            return new Abschnitt(uhrzeit(enden[0]), uhrzeit(enden[1]));
        } catch (DateTimeException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new RegelnFehlerhaft(German.quote(text) + " ist kein Zeitraum. Schreiben Sie \"06:00-22:00\".", e);
        }
    }

    public LocalTime beginn() {
        return abschnitte.get(0).von();
    }

    /** By how many minutes the given time lies after the start; negative if before. */
    public double minutenBis(LocalTime zeit) {
        int halberTag = Zeitspanne.TAG / 2;
        return (Math.floorMod(zeit.toSecondOfDay() - beginn().toSecondOfDay() + halberTag, Zeitspanne.TAG) - halberTag)
                / 60.0;
    }

    public Uhrzeiten verschobenUm(double minuten) {
        long sekunden = Math.round(minuten * 60);
        return new Uhrzeiten(abschnitte.stream()
                .map(teil -> new Abschnitt(
                        teil.von().plusSeconds(sekunden), teil.bis().plusSeconds(sekunden)))
                .toList());
    }

    public List<Zeitspanne> am(DayOfWeek tag) {
        List<Zeitspanne> spannen = new ArrayList<>();
        abschnitte.forEach(teil -> spannen.add(Zeitspanne.am(tag, teil.von(), teil.bis())));
        return spannen;
    }

    public List<Zeitspanne> an(Wochentage tage) {
        List<Zeitspanne> spannen = new ArrayList<>();
        tage.tage().forEach(tag -> spannen.addAll(am(tag)));
        return spannen;
    }

    public Duration dauer() {
        return Duration.ofSeconds(Zeitspanne.gesamtlaenge(am(DayOfWeek.MONDAY)));
    }

    @Override
    public String text() {
        return German.list(abschnitte.stream()
                        .map(teil -> German.time(teil.von()) + "–" + German.time(teil.bis()))
                        .toList())
                + " Uhr";
    }

    private static LocalTime uhrzeit(String text) {
        String[] teile = text.strip().split(":", 2);
        return LocalTime.of(Integer.parseInt(teile[0]), Integer.parseInt(teile[1]));
    }
}
