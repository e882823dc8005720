package de.pegelrecht.immission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.ausbreitung.Daempfung;
import de.pegelrecht.akustik.ausbreitung.Schirmung;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.ergebnis.Zeit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one check gives besides its rows: news of its progress, the ways of the sound, and the days of its logs. */
public final class Begleitung {
    private final boolean mitWegen;
    private final DoubleConsumer fortschritt;
    private final List<Schallweg> wege = new ArrayList<>();
    private final List<Messbericht> messungen = new ArrayList<>();
    private int teil;
    private int teile = 1;
    private int erledigt;

    public Begleitung(boolean mitWegen, DoubleConsumer fortschritt) {
        this.mitWegen = mitWegen;
        this.fortschritt = fortschritt;
    }

    /** A large case runs in parts. */
    public void beginneTeil(int nummer, int anzahl) {
        teil = nummer;
        teile = anzahl;
        if (nummer > 0) {
            fortschritt.accept((double) nummer / anzahl);
        }
    }

    /** Null unless they were asked for. */
    public @Nullable List<Schallweg> wege() {
        return mitWegen ? List.copyOf(wege) : null;
    }

    /** Null without a log. */
    public @Nullable List<Messbericht> messungen() {
        return messungen.isEmpty() ? null : List.copyOf(messungen);
    }

    public void notiere(Messbericht messung) {
        messungen.add(messung);
    }

    /** Does long work for each place on all cores. The results keep their order. */
    public <O, T> List<T> jeOrt(List<O> orte, Function<O, T> arbeit) {
        erledigt = 0;
        return orte.parallelStream()
                .map(ort -> {
                    T ergebnis = arbeit.apply(ort);
                    zaehle(orte.size());
                    return ergebnis;
                })
                .toList();
    }

    boolean mitWegen() {
        return mitWegen;
    }

    /** There can be millions, so they are kept only if they will be noted. */
    public List<Weg> behalte(List<Weg> berechnete) {
        return mitWegen ? berechnete : List.of();
    }

    /** {@code versatz} is what the source's sound power lies above the one that the ways were computed with. */
    public void notiere(
            String ort, String quelle, Groesse groesse, @Nullable Zeit zeit, List<Weg> berechnete, double versatz) {
        berechnete.stream()
                .filter(weg -> Double.isFinite(Weg.pegel(List.of(weg)) + versatz))
                .map(weg -> new Schallweg(
                        ort,
                        quelle,
                        groesse,
                        zeit,
                        List.of(
                                runde(weg.strahl().quelle().x()),
                                runde(weg.strahl().quelle().y()),
                                runde(weg.strahl().quelle().z())),
                        runde(weg.strahl().laenge()),
                        weg.strahl().reflektoren(),
                        weg.schirmung().map(Schirmung::hindernisse).orElse(List.of()),
                        weg.schirmung()
                                .map(eine -> Dezibel.runde(eine.oben().z(), 3))
                                .orElse(null),
                        runde(weg.zuschlag()),
                        runde(weg.sonstiges()),
                        groesse == Groesse.SPITZENPEGEL ? 0 : runde(Weg.cmet(List.of(weg))),
                        runde(Weg.pegel(List.of(weg)) + versatz),
                        weg.baender().stream().map(band -> band(band, versatz)).toList()))
                .sorted(Comparator.comparingDouble(Schallweg::pegel).reversed())
                .forEach(wege::add);
    }

    private synchronized void zaehle(int von) {
        fortschritt.accept((teil + (double) ++erledigt / von) / teile);
    }

    private static Schallweg.Band band(Weg.Band band, double versatz) {
        Daempfung db = band.daempfung();
        return new Schallweg.Band(
                band.oktave().frequenz(),
                runde(band.leistung() + versatz),
                runde(db.raumwinkel()),
                runde(db.abstand()),
                runde(db.luft()),
                runde(db.boden()),
                runde(db.abschirmung()),
                runde(db.reflexion()),
                runde(band.pegel() + versatz));
    }

    private static double runde(double wert) {
        return Math.round(wert * 100) / 100.0;
    }
}
