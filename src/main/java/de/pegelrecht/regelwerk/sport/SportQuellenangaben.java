package de.pegelrecht.regelwerk.sport;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Eingebettet;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.fall.form.Stimmig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A source under the 18. BImSchV.
 *
 * @param impulspegel the energetic mean of the impulses' peaks
 * @param daempfung sound power minus level at the Immissionsort, from an expert's calculation
 * @param schwankungGering the level is known to vary so little that one measurement is enough
 */
public record SportQuellenangaben(
        @Eingebettet Quelle angaben,
        @Nullable @Bereich(von = 0, bis = 30) Double kinf,
        boolean schulsport,
        boolean stimme,

        @Nullable @Bereich(von = 0, bis = 6000, einheit = Einheit.OHNE)
        Double impulseJeMinute,

        JeOrt<Double> impulspegel,
        @Bereich(von = 0, bis = 200) JeOrt<Double> daempfung,
        JeOrt<List<Double>> laeqMessungen,
        JeOrt<List<Double>> lafteqMessungen,
        boolean schwankungGering)
        implements Stimmig {

    /** The source with its levels at the given places, however the case states them. */
    Quelle amOrt(List<Ort> orte) {
        return angaben.mitPegeln(
                gedaempft(angaben.schallleistung().orElse(null), gemittelt(laeqMessungen, angaben.laeq()), orte),
                gedaempft(angaben.lwaMax(), angaben.lafmax(), orte),
                gemittelt(lafteqMessungen, angaben.lafteq()));
    }

    private JeOrt<Pegelangabe> gedaempft(@Nullable Pegelangabe leistung, JeOrt<Pegelangabe> angegeben, List<Ort> orte) {
        if (leistung == null) {
            return angegeben;
        }
        Map<String, Pegelangabe> pegel = new HashMap<>();
        for (Ort ort : orte) {
            angegeben
                    .fuer(ort.id())
                    .or(() -> leistung.keine()
                            ? Optional.of(leistung)
                            : daempfung.fuer(ort.id()).map(db -> new Pegelangabe(leistung.wert() - db)))
                    .ifPresent(wert -> pegel.put(ort.id(), wert));
        }
        return new JeOrt<>(pegel, null);
    }

    private static JeOrt<Pegelangabe> gemittelt(JeOrt<List<Double>> messungen, JeOrt<Pegelangabe> angegeben) {
        return messungen.leer()
                ? angegeben
                : messungen.map(reihe -> new Pegelangabe(
                        Dezibel.mittel(reihe.stream().mapToDouble(wert -> wert).toArray())));
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        pruefeAusbreitung(einwaende);
        if (!impulspegel.leer() && angaben.ki() != null) {
            einwaende.melde("ki", "Der Impulszuschlag folgt schon aus „impulspegel“. Streichen Sie eine der Angaben.");
        }
        if (!angaben.cmet().leer()) {
            einwaende.melde("cmet", "Dieses Regelwerk kennt keine meteorologische Korrektur. Streichen Sie „cmet“.");
        }
        if (!impulspegel.leer() && impulseJeMinute == null) {
            einwaende.melde(
                    "impulspegel", "Zu „impulspegel“ gehört die Zahl der Impulse. Ergänzen Sie „impulse_je_minute“.");
        }
        pruefeReihe("laeq", laeqMessungen, !angaben.laeq().leer() || angaben.hatSchallleistung(), einwaende);
        pruefeReihe("lafteq", lafteqMessungen, !angaben.lafteq().leer(), einwaende);
    }

    private void pruefeAusbreitung(Einwaende einwaende) {
        if (angaben.lwaMax() != null && !angaben.lafmax().leer()) {
            einwaende.melde("lwa_max", "Die Spitze ist schon als „lafmax“ angegeben. Streichen Sie eine der Angaben.");
            return;
        }
        boolean spitzenleistung = angaben.lwaMax() != null && !angaben.lwaMax().keine();
        if (daempfung.leer() && (angaben.hatSchallleistung() || spitzenleistung)) {
            einwaende.melde(
                    angaben.bauteil() != null ? "bauteil" : angaben.lwa() != null ? "lwa" : "lwa_max",
                    "Für Sportanlagen kann diese Programmversion die Schallausbreitung nicht berechnen. Geben Sie die"
                            + " Pegel am Immissionsort an („laeq“, „lafmax“) oder die „daempfung“ aus einem Gutachten.");
        }
        if (!daempfung.leer() && (angaben.k0() != null || !angaben.di().leer())) {
            einwaende.melde(
                    "daempfung", "„daempfung“ schließt Richtwirkung und Raumwinkel ein. Streichen Sie „di“ und „k0“.");
        }
    }

    private static void pruefeReihe(String name, JeOrt<List<Double>> reihen, boolean doppelt, Einwaende einwaende) {
        if (!reihen.leer() && doppelt) {
            einwaende.melde(
                    name + "_messungen", "Der Pegel ist schon anders angegeben. Streichen Sie eine der Angaben.");
        } else if (reihen.alle().anyMatch(List::isEmpty)) {
            einwaende.melde(name + "_messungen", "Eine Messreihe ist leer. Ergänzen Sie die Messwerte.");
        }
    }
}
