package de.pegelrecht.immission;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Betriebspegel;
import de.pegelrecht.fakten.Kurzspitze;
import de.pegelrecht.fakten.Laufpegel;
import de.pegelrecht.fakten.Messtag;
import de.pegelrecht.fakten.Spitzenuntergrenze;
import de.pegelrecht.fakten.collection.FactList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One change to a case, with which it is run again. */
public sealed interface Abwandlung {

    /** The case as it stands. */
    record Keine() implements Abwandlung {}

    /**
     * Mean level and peaks fall by the same amount at every place.
     *
     * @param quelle null for the installation as a whole
     * @param zeit null for all times
     */
    record Leiser(@Nullable String quelle, @Nullable Zeit zeit, double dezibel) implements Abwandlung {}

    /** A source runs for at most so many seconds in each period of a time; {@code spannen} are that time's hours. */
    record Kuerzer(String quelle, Zeit zeit, List<Zeitspanne> spannen, double sekunden) implements Abwandlung {}

    /** A place lies so many metres from the case's only source, on a site where nothing else depends on that. */
    record Entfernt(double meter) implements Abwandlung {}

    /** What is taken off this source alone. */
    default double abzug(String id) {
        return this instanceof Leiser leiser && id.equals(leiser.quelle()) ? leiser.dezibel() : 0;
    }

    /** What is taken off this source at a time, whether alone or with all others. */
    default double abzug(String id, Zeit zeit) {
        return this instanceof Leiser leiser
                        && (leiser.quelle() == null || id.equals(leiser.quelle()))
                        && (leiser.zeit() == null || leiser.zeit() == zeit)
                ? leiser.dezibel()
                : 0;
    }

    default Wochenplan plan(String id, Wochenplan bisher) {
        return this instanceof Kuerzer kuerzer && kuerzer.quelle().equals(id)
                ? bisher.begrenzt(kuerzer.spannen(), kuerzer.sekunden())
                : bisher;
    }

    /** A list that lowers the levels which come from no source's contribution: stated, logged or summed ones. */
    default FactList faktenliste() {
        return this instanceof Leiser leiser
                ? new FactList(fakt -> leiser.quelle() == null ? gesenkt(fakt, leiser.dezibel()) : gemessen(fakt))
                : new FactList();
    }

    private Record gemessen(Record fakt) {
        return fakt instanceof Kurzspitze spitze
                ? new Kurzspitze(
                        spitze.quelle(),
                        spitze.ort(),
                        spitze.wert() - abzug(spitze.quelle().id()))
                : fakt;
    }

    private static Record gesenkt(Record fakt, double db) {
        if (fakt instanceof Anlagenpegel pegel && pegel.groesse() != Groesse.TIEFFREQUENT) {
            return pegel.mitWert(pegel.wert() - db);
        } else if (fakt instanceof Messtag tag) {
            return new Messtag(tag.punkt(), tag.datum(), tag.pegel() - db);
        } else if (fakt instanceof Betriebspegel pegel) {
            return new Betriebspegel(pegel.stelle(), pegel.wert() - db, pegel.mitImpulszuschlag() - db);
        } else if (fakt instanceof Laufpegel pegel) {
            return new Laufpegel(pegel.punkt(), pegel.wert() - db, pegel.frage());
        } else if (fakt instanceof Spitzenuntergrenze grenze) {
            return new Spitzenuntergrenze(grenze.punkt(), grenze.quelle(), grenze.wert() - db);
        }
        return fakt;
    }
}
