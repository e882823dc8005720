package de.pegelrecht.fall;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.Memo;
import de.pegelrecht.fall.format.UniqueBy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ground of a case and what stands on it. All parts and trials of the case share what it builds from them. */
public record Oertlichkeit(
        @Nullable Gelaendeangabe gelaende,
        @UniqueBy List<Hindernisangabe> hindernisse,
        Memo<Oertlichkeit.Auswahl, Bebauung> gebaut) {

    /**
     * Which obstacles count, and how.
     *
     * @param bisher in the state before the project
     * @param verlust with which those reflect of which the case does not say how they do
     * @param vorgabe the same for those from geodata, which need it
     */
    public record Auswahl(boolean bisher, Umfang umfang, Optional<Double> verlust, Optional<Double> vorgabe) {}

    /** How much of the site a method reckons with. */
    public enum Umfang {
        NUR_GELAENDE,
        /** Those that reflect, on the terrain. */
        REFLEKTOREN,
        /** The same on flat ground, for want of the heights of a source or place. */
        REFLEKTOREN_IM_GRUNDRISS,
        ALLES,
        /** Without the walls that the project builds. */
        OHNE_NEUE_WAENDE,
        /** Without its buildings too. */
        OHNE_NEUES,
        /** Those of both states together. */
        BEIDE_ZUSTAENDE
    }

    private static final Auswahl KAHL = new Auswahl(false, Umfang.NUR_GELAENDE, Optional.empty(), Optional.empty());

    /** {@link Gelaende#EBEN} if the case gives none. */
    public Gelaende relief() {
        return gelaende == null
                ? Gelaende.EBEN
                : gebaut.get(KAHL, () -> new Bebauung(List.of(), gelaende.baue()))
                        .gelaende();
    }

    /** The message for something, named with its article, at a spot where the ground is unknown. */
    public static String ausserhalb(String wer, String stelle) {
        return wer + " liegt bei " + stelle
                + " außerhalb des Geländes oder in einer Lücke darin. Prüfen Sie die Koordinaten, oder erweitern Sie „gelaende“.";
    }

    /** The error for what the tracing finds outside, between the points that the case's check has tried. */
    public static FallUnlesbar ausserhalb(String wer, Gelaende.Ausserhalb stelle) {
        return new FallUnlesbar("gelaende", 0, ausserhalb(wer, String.valueOf(stelle.getMessage())));
    }

    /** Some obstacle stands in one state only. */
    public boolean aendertSich() {
        return hindernisse.stream().anyMatch(eines -> eines.besteht() != null);
    }

    /** Those that stand before or after the project. */
    public List<Hindernisangabe> stehende(boolean bisher) {
        return hindernisse.stream().filter(eines -> eines.steht(bisher)).toList();
    }

    public void skizziere(Lageskizze skizze) {
        hindernisse.forEach(hindernis -> hindernis.skizziere(skizze));
        if (gelaende != null) {
            gelaende.skizziere(skizze, relief());
        }
    }

    public Bebauung bebauung(Auswahl auswahl) {
        Gelaende relief = relief();
        return gebaut.get(auswahl, () -> baue(auswahl, relief));
    }

    private Bebauung baue(Auswahl auswahl, Gelaende relief) {
        Stream<Hindernisangabe> alle = (auswahl.umfang() == Umfang.BEIDE_ZUSTAENDE
                        ? hindernisse
                        : stehende(auswahl.bisher()))
                .stream()
                        .filter(eines -> eines.steht(true)
                                || !(auswahl.umfang() == Umfang.OHNE_NEUES
                                        || (auswahl.umfang() == Umfang.OHNE_NEUE_WAENDE && eines.linie() != null)))
                        .map(eines -> eines.reflexionNachVorgabe()
                                ? eines.reflektierend(auswahl.vorgabe().orElseThrow())
                                : auswahl.verlust().map(eines::reflektierend).orElse(eines));
        return switch (auswahl.umfang()) {
            case NUR_GELAENDE -> new Bebauung(List.of(), relief);
            case REFLEKTOREN ->
                new Bebauung(
                        alle.filter(Hindernisangabe::reflektiert)
                                .map(eines -> eines.hindernis(relief))
                                .toList(),
                        relief);
            case REFLEKTOREN_IM_GRUNDRISS ->
                new Bebauung(alle.filter(Hindernisangabe::reflektiert)
                        .map(eines -> eines.eingeebnet(relief))
                        .toList());
            case ALLES, OHNE_NEUE_WAENDE, OHNE_NEUES, BEIDE_ZUSTAENDE ->
                new Bebauung(alle.map(eines -> eines.hindernis(relief)).toList(), relief);
        };
    }
}
