package de.pegelrecht.fall;

import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Refuses what keeps the level from being computed all round a building that an Immissionsort names. */
public final class Gebaeudeeinwaende {
    private Gebaeudeeinwaende() {}

    /** Checks the place's own keys. */
    static void pruefe(Anlagenort ort, SelfChecking.Objections objections) {
        if (ort.haus().leer()) {
            pruefeOhneGebaeude(ort.haus(), objections);
            return;
        }
        Map<String, Boolean> angegeben = new LinkedHashMap<>();
        angegeben.put("lage", ort.immissionsort().lage() != null);
        angegeben.put("innen", ort.innen());
        angegeben.put(
                "beurteilungspegel", !ort.regelbetrieb().beurteilungspegel().leer());
        angegeben.put("spitzenpegel", !ort.regelbetrieb().spitzenpegel().leer());
        Anlagenort.Sonntagspegel sonntag = ort.sonntag();
        angegeben.put(
                "sonntag.beurteilungspegel",
                sonntag != null && !sonntag.anlage().beurteilungspegel().leer());
        angegeben.put(
                "sonntag.spitzenpegel",
                sonntag != null && !sonntag.anlage().spitzenpegel().leer());
        angegeben.put("selten", ort.selten() != null);
        angegeben.put("fremdgeraeusch_l95", !ort.fremdgeraeuschL95().leer());
        angegeben.put("messung", ort.messung() != null);
        angegeben.forEach((schluessel, genannt) -> {
            if (genannt) {
                objections.add(schluessel, nurAnEinemPunkt(schluessel, ort));
            }
        });
    }

    /** For a place that names no building. */
    public static void pruefeOhneGebaeude(Gebaeudeangabe haus, SelfChecking.Objections objections) {
        if (!haus.fensterhoehen().isEmpty() && objections.wasRead("gebaeude")) {
            objections.add(
                    "fensterhoehen",
                    "„fensterhoehen“ gilt für ein Gebäude. Ergänzen Sie „gebaeude“, oder nennen Sie die Höhe in der „lage“.");
        }
    }

    /** Checks the place against the rest of its case. */
    static void pruefe(
            Anlagenort ort,
            List<Quelle> quellen,
            List<Hindernisangabe> hindernisse,
            SelfChecking.Objections objections) {
        if (ort.haus().leer()) {
            return;
        }
        Consumer<String> melde = meldung -> objections.add(ort, "gebaeude", meldung);
        if (objections.wasRead("hindernisse")) {
            ort.haus().gebaeude().forEach(id -> pruefeTeil(id, quellen, hindernisse, melde));
        }
        if (quellen.isEmpty() && objections.wasRead("quellen")) {
            melde.accept(
                    "Der lauteste Punkt eines Gebäudes folgt aus den Quellen. Ergänzen Sie „quellen“ mit Schallleistung und Koordinaten.");
        }
        quellen.forEach(quelle -> pruefeQuelle(quelle, ort, objections));
    }

    /** What to say of a key that gives a level or a distance for this place. */
    public static String nurAnEinemPunkt(String schluessel, Anlagenort ort) {
        return nurAnEinemPunkt(schluessel, ort.id());
    }

    public static String nurAnEinemPunkt(String schluessel, String ort) {
        return German.quote(schluessel) + " gilt für einen einzelnen Punkt, der Immissionsort " + German.quote(ort)
                + " ist aber ein ganzes Gebäude. Streichen Sie die Angabe, oder " + Gebaeudeangabe.EIGENER_ORT;
    }

    /** Checks one of the obstacles that a place names. */
    public static void pruefeTeil(
            String id, List<Quelle> quellen, List<Hindernisangabe> hindernisse, Consumer<String> melde) {
        Optional<Hindernisangabe> genannt =
                hindernisse.stream().filter(eines -> eines.id().equals(id)).findFirst();
        if (genannt.isEmpty()) {
            List<String> moeglich = hindernisse.stream()
                    .filter(eines -> eines.umriss() != null && eines.steht(false))
                    .map(eines -> German.quote(eines.id()))
                    .toList();
            melde.accept("Unter „hindernisse“ gibt es kein Gebäude " + German.quote(id) + ". "
                    + (moeglich.isEmpty()
                            ? "Ergänzen Sie es dort mit „umriss“ und „hoehe“."
                            : "Möglich sind: " + German.some(moeglich)
                                    + ". Aus Geodaten ist nur gelesen, was nahe bei den Quellen und Orten liegt."));
            return;
        }
        Umriss umriss = genannt.get().umriss();
        if (!genannt.get().steht(false)) {
            melde.accept(
                    "Das Gebäude " + German.quote(id)
                            + " besteht nur vor dem Vorhaben, beurteilt wird aber der Zustand danach. Bleibt es stehen, streichen Sie bei ihm „besteht“; sonst nennen Sie ein anderes Gebäude oder eine „lage“.");
        } else if (umriss == null) {
            melde.accept(
                    "Das Hindernis " + German.quote(id)
                            + " ist kein Gebäude. Geben Sie ihm einen „umriss“ statt einer „linie“, oder nennen Sie ein anderes.");
        } else {
            pruefeNaehe(id, umriss, quellen, melde);
        }
    }

    private static void pruefeNaehe(String id, Umriss umriss, List<Quelle> quellen, Consumer<String> melde) {
        for (Quelle quelle : quellen) {
            double entfernung = quelle.ausdehnung().leer()
                    ? 0
                    : quelle.ausdehnung().grundriss().distance(umriss.polygon());
            if (entfernung > Koordinaten.GROESSTE_ENTFERNUNG) {
                melde.accept("Das Gebäude " + German.quote(id) + " liegt weitab von der Quelle "
                        + German.quote(quelle.id()) + ". "
                        + Koordinaten.rat(entfernung));
                return;
            }
        }
    }

    private static void pruefeQuelle(Quelle quelle, Anlagenort ort, SelfChecking.Objections objections) {
        Predicate<JeOrt<Pegelangabe>> hier =
                pegel -> pegel.fuer(ort.id()).filter(einer -> !einer.keine()).isPresent();
        Map<String, Boolean> angegeben = new LinkedHashMap<>();
        angegeben.put("abstand", quelle.abstand().fuer(ort.id()).isPresent());
        angegeben.put("laeq", hier.test(quelle.laeq()));
        angegeben.put("lafmax", hier.test(quelle.lafmax()));
        angegeben.put("lafteq", hier.test(quelle.lafteq()));
        angegeben.put("messung", quelle.messung().stream().anyMatch(messung -> messung.giltAn(ort.id())));
        angegeben.values().removeIf(genannt -> !genannt);
        angegeben.keySet().forEach(schluessel -> objections.add(quelle, schluessel, nurAnEinemPunkt(schluessel, ort)));
        boolean still = quelle.laeq().fuer(ort.id()).isPresent() && !quelle.hatLeistung();
        if (angegeben.isEmpty() && !still && quelle.ausdehnung().leer()) {
            objections.add(
                    quelle,
                    "lage",
                    "Der Immissionsort " + German.quote(ort.id())
                            + " ist ein ganzes Gebäude. Dafür braucht die Quelle eine Schallleistung und Koordinaten: „lage“, „linie“ oder „umriss“.");
        }
    }
}
