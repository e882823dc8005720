package de.pegelrecht.messung.auswertung;

import static de.pegelrecht.messung.Intervall.TAKT;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fakten.Bezug;
import de.pegelrecht.fakten.Kurzmesswert;
import de.pegelrecht.fakten.Messbefund;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Kennwerte;
import de.pegelrecht.messung.reader.MeterFile;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The levels of a short measurement, without its excluded stretches. */
public final class Kurzauswertung {
    private static final int MEISTE_TAKTE = 100_000;

    /** In dB; steady noise varies by as much from row to row. */
    private static final double UNERHEBLICH = 0.5;

    private final Aufzeichnung aufzeichnung;
    private final Ausschluesse ausschluesse;
    private final MeterFile.Metadata gelesen;
    private final List<Double> takte = new ArrayList<>();
    private final Minutenfolge minuten = new Minutenfolge();

    /** The milliseconds of gaps, by the level of the louder row beside them. */
    private final NavigableMap<Double, Long> luecken = new TreeMap<>();

    private long letztesEnde = Long.MAX_VALUE;
    private double letzterPegel = Dezibel.STILLE;
    private long dauer;
    private double energie;
    private double taktenergie;
    private double energieC;
    private long ungueltig;
    private double hoechsterWert = Dezibel.STILLE;
    private boolean spitzeBekannt = true;

    /** Reads the file. */
    public Kurzauswertung(Aufzeichnung aufzeichnung) {
        this.aufzeichnung = aufzeichnung;
        ausschluesse = new Ausschluesse(aufzeichnung.ausschluss());
        gelesen = MeterFile.read(aufzeichnung.datei(), aufzeichnung.lesehilfe(), this::nimm);
        if (dauer == 0) {
            throw unbrauchbar("Nach den Ausschlüssen bleibt kein Messwert. Prüfen Sie „ausschluss“.");
        }
        if (ungueltig > dauer) {
            throw unbrauchbar(
                    "Die meisten Zeilen haben keinen gültigen Pegel. Messen Sie neu, oder nennen Sie diese Zeiten unter „ausschluss“.");
        }
        if (!gelesen.lengthStated()) {
            pruefeLuecken();
        }
        if (gelesen.unusedLevels()) {
            pruefeUngewertete();
        }
        if (gelesen.fastAssumed()) {
            // Maxima in Slow are only lower bounds.
            spitzeBekannt = false;
            taktenergie = Double.NaN;
        }
    }

    /** What looks like a gap may be the rest of a longer row, so loud ones must not matter. */
    private void pruefeLuecken() {
        double summe = energie;
        long zeit = dauer;
        for (Map.Entry<Double, Long> luecke : luecken.tailMap(laeq()).entrySet()) {
            summe += Dezibel.energie(luecke.getKey()) * luecke.getValue();
            zeit += luecke.getValue();
        }
        if (Dezibel.pegel(summe / zeit) > laeq() + UNERHEBLICH) {
            throw unbrauchbar(
                    "Neben lauten Zeilen liegen Lücken. Dauerten diese Zeilen bis zur nächsten, läge der Pegel bei "
                            + German.pegel(Dezibel.pegel(summe / zeit)) + " statt " + German.pegel(laeq())
                            + " dB(A). Wurde das Intervall umgestellt, ergänzen Sie eine Spalte „Dauer“ oder „bis“. Nur wenn in den Lücken nicht gemessen wurde, nennen Sie die Dauer einer Zeile unter „intervall“ oder die Lücken unter „ausschluss“.");
        }
    }

    /** No Gegenprobe reads a short measurement again, so the case has to rule on loud rows that do not count. */
    private void pruefeUngewertete() {
        Kennwerte alle = new Kennwerte();
        MeterFile.read(aufzeichnung.datei(), aufzeichnung.lesehilfe(), true, zeile -> {
            if (ausschluesse.darin(zeile.beginn(), zeile.beginn() + zeile.dauer()) == 0) {
                alle.accept(zeile);
            }
        });
        double spitze = alle.lafmaxMindestens().orElse(Dezibel.STILLE);
        if (alle.laeq().orElse(Dezibel.STILLE) > laeq() + UNERHEBLICH
                || (spitzeBekannt && spitze > hoechsterWert + UNERHEBLICH)) {
            throw unbrauchbar(
                    "Pausierte oder ungültige Zeilen zeigen höhere Pegel als die übrigen. Stammen sie nicht von der Quelle, nennen Sie ihre Zeit unter „ausschluss“; sonst messen Sie neu.");
        }
        hoechsterWert = Math.max(hoechsterWert, spitzeBekannt ? hoechsterWert : spitze);
    }

    public Minutenfolge minuten() {
        return minuten;
    }

    public boolean spitzeBekannt() {
        return spitzeBekannt;
    }

    /** The maxima of its 5 s Takte. */
    public List<Double> takte() {
        lafteq();
        if (takte.size() > MEISTE_TAKTE) {
            throw unbrauchbar("Die Messung ist für eine einzelne Maschine zu lang. Nennen Sie sie am Immissionsort.");
        }
        return takte;
    }

    public void beschreibe(FactList fakten, Bezug quelle) {
        String datei = InputFile.withoutFolder(aufzeichnung.datei().name());
        fakten.add(new Kurzmesswert(quelle, datei, Duration.ofMillis(dauer), laeq()));
        gelesen.remarks().forEach(text -> fakten.add(new Messbefund(quelle, datei, text)));
        ausschluesse.beschreibe(fakten, quelle, gelesen);
    }

    /** Its peak, or a lower bound of it if a row has no maximum. */
    public double hoechsterWert() {
        return hoechsterWert;
    }

    /** By how much its Takt maxima lie above its level, if it has any. */
    public Optional<Double> impulszuschlag() {
        return Double.isNaN(taktenergie) ? Optional.empty() : Optional.of(Math.max(0, lafteq() - laeq()));
    }

    /** Its L_Ceq − L_Aeq, if every row has both. */
    public Optional<Double> tieffrequenz() {
        return Double.isNaN(energieC)
                ? Optional.empty()
                : Optional.of(Dezibel.bereinigt(Dezibel.pegel(energieC / energie)));
    }

    public double laeq() {
        return Dezibel.bereinigt(Dezibel.pegel(energie / dauer));
    }

    public double lafteq() {
        if (Double.isNaN(taktenergie)) {
            throw unbrauchbar(
                    "Die Datei gibt keine Taktmaximalpegel her. Dafür braucht es LAFmax mindestens alle 5 Sekunden oder LAFTeq."
                            + (gelesen.fastAssumed()
                                    ? " Sind ihre Maxima mit „Fast“ gemessen, nennen Sie die Spalte unter „spalte_lafmax“."
                                    : ""));
        }
        return Dezibel.bereinigt(Dezibel.pegel(taktenergie / dauer));
    }

    private void nimm(Intervall zeile) {
        boolean ausgeschlossen = ausschluesse.darin(zeile.beginn(), zeile.beginn() + zeile.dauer()) > 0;
        double pegel = ausgeschlossen || Double.isNaN(zeile.laeq()) ? Dezibel.STILLE : zeile.laeq();
        if (zeile.beginn() > letztesEnde) {
            long luecke = zeile.beginn() - letztesEnde - ausschluesse.darin(letztesEnde, zeile.beginn());
            luecken.merge(Math.max(pegel, letzterPegel), luecke, Long::sum);
        }
        letztesEnde = zeile.beginn() + zeile.dauer();
        letzterPegel = pegel;
        if (ausgeschlossen) {
            return;
        }
        if (zeile.zustand() == Intervall.Zustand.UEBERSTEUERT) {
            LocalDateTime zeit = Ortszeit.zeit(zeile.beginn());
            throw unbrauchbar(
                    "Am " + German.date(zeit.toLocalDate()) + " um " + zeit.toLocalTime()
                            + " Uhr war das Gerät übersteuert; der wahre Pegel ist unbekannt. Messen Sie neu, oder nennen Sie die Zeit unter „ausschluss“.");
        }
        if (zeile.zustand() == Intervall.Zustand.GUELTIG) {
            for (long begonnen = (dauer + TAKT - 1) / TAKT;
                    begonnen * TAKT < dauer + zeile.dauer() && takte.size() <= MEISTE_TAKTE;
                    begonnen++) {
                takte.add(zeile.takt());
            }
            minuten.nimm(zeile.laeq(), zeile.dauer());
            dauer += zeile.dauer();
            energie += Dezibel.energie(zeile.laeq()) * zeile.dauer();
            taktenergie += Dezibel.energie(zeile.takt()) * zeile.dauer();
            energieC += Dezibel.energie(zeile.lceq()) * zeile.dauer();
            spitzeBekannt &= !Double.isNaN(zeile.lafmax());
            hoechsterWert = Math.max(hoechsterWert, zeile.laeq());
        } else if (zeile.zustand() == Intervall.Zustand.UNGUELTIG) {
            ungueltig += zeile.dauer();
        }
        if (zeile.lafmax() > hoechsterWert) {
            hoechsterWert = zeile.lafmax();
        }
    }

    private FallUnlesbar unbrauchbar(String meldung) {
        return new FallUnlesbar(aufzeichnung.datei().name(), 0, meldung);
    }
}
