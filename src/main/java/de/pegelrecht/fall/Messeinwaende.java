package de.pegelrecht.fall;

import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses measurements that do not fit the rest of a case. */
public final class Messeinwaende {
    public static final String MESSUNG_UND_QUELLEN =
            "Die Messung enthält schon alle Geräusche an diesem Ort, es nennen aber auch Quellen einen Pegel für ihn. Prüfen Sie Messung und Prognose in getrennten Fällen, oder nennen Sie die Messung bei ihrer Quelle.";

    private Messeinwaende() {}

    static void pruefe(List<Quelle> quellen, List<Anlagenort> orte, SelfChecking.Objections objections) {
        for (Anlagenort ort : orte) {
            if (ort.messung() != null && quellen.stream().anyMatch(quelle -> erreicht(quelle, ort.id()))) {
                objections.add(ort, "messung", MESSUNG_UND_QUELLEN);
            }
        }
        if (objections.wasRead("immissionsorte")) {
            quellen.stream()
                    .filter(quelle -> !quelle.messung().isEmpty())
                    .forEach(quelle -> pruefeKurze(
                            quelle, orte.stream().map(Anlagenort::id).toList(), objections));
        }
    }

    private static boolean erreicht(Quelle quelle, String ort) {
        return quelle.hatLeistung()
                || Stream.of(quelle.laeq(), quelle.lafmax())
                        .anyMatch(pegel ->
                                pegel.fuer(ort).filter(einer -> !einer.keine()).isPresent())
                || quelle.messung().stream().anyMatch(messung -> messung.giltAn(ort));
    }

    private static void pruefeKurze(Quelle quelle, List<String> orte, SelfChecking.Objections objections) {
        Set<String> gemessen = new HashSet<>();
        boolean ueberall =
                Stream.of(quelle.laeq(), quelle.lafmax(), quelle.lafteq()).anyMatch(pegel -> pegel.ueberall() != null);
        for (Kurzmessung messung : quelle.messung()) {
            String ort = messung.immissionsort() != null || orte.size() != 1 ? messung.immissionsort() : orte.get(0);
            if (ort == null || !orte.contains(ort)) {
                objections.add(
                        messung,
                        "immissionsort",
                        "Nennen Sie, an welchem Immissionsort gemessen wurde. Möglich sind: "
                                + orte.stream().limit(30).collect(Collectors.joining(", ")) + ".");
            } else if (!gemessen.add(ort)
                    || ueberall
                    || quelle.hatSchallleistung()
                    || quelle.laeq().fuer(ort).isPresent()
                    || quelle.lafteq().fuer(ort).isPresent()) {
                objections.add(
                        messung,
                        "datei",
                        "Der Pegel der Quelle am Immissionsort " + German.quote(ort)
                                + " ist schon anders angegeben. Streichen Sie eine der Angaben.");
            }
        }
    }
}
