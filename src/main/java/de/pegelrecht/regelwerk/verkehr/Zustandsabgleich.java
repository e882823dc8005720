package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.regelwerk.verkehr.fakten.AnderesTabellenjahr;
import de.pegelrecht.regelwerk.verkehr.fakten.Bauart;
import de.pegelrecht.regelwerk.verkehr.fakten.MehrSpuren;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where the routes of a case speak against what it says of its project. */
record Zustandsabgleich(VerkehrFall.Vorhabensangaben vorhaben, Verkehrswege wege) {
    void beschreibe(Faktenliste fakten) {
        boolean eingriff = vorhaben.art() == Bauart.EINGRIFF;
        int vorher = spuren(wege.strassenVorher(), wege.gleiseVorher());
        int nachher = spuren(wege.strassen(), wege.gleise());
        if (eingriff
                && nachher > vorher
                && !(wege.strassenVorher().isEmpty() && wege.gleiseVorher().isEmpty())) {
            fakten.nimm(new MehrSpuren(vorher, nachher, vorhaben.ohneErweiterung()));
        }
        List<Gleis> gleise = eingriff ? wege.alleGleise() : wege.gleise();
        Stream.of(
                        Stream.ofNullable(vorhaben.prognosejahr()),
                        Stream.ofNullable(eingriff ? vorhaben.prognosejahrVorher() : null),
                        gleise.stream().flatMap(gleis -> gleis.tabellenjahre().stream()))
                .flatMap(jahre -> jahre)
                .findFirst()
                .flatMap(jahr -> anderesJahr(gleise, jahr))
                .ifPresent(fakten::nimm);
    }

    private Optional<AnderesTabellenjahr> anderesJahr(List<Gleis> gleise, int erwartet) {
        int neue = wege.gleise().size();
        for (int i = 0; i < gleise.size(); i++) {
            List<Integer> jahre = gleise.get(i).tabellenjahre();
            if (!jahre.isEmpty() && !jahre.contains(erwartet)) {
                String pfad = (i < neue ? "gleise[" + i : "gleise_vorher[" + (i - neue)) + "].zuege";
                return Optional.of(new AnderesTabellenjahr(gleise.get(i).id(), pfad, jahre.get(0), erwartet));
            }
        }
        return Optional.empty();
    }

    private static int spuren(List<Strasse> strassen, List<Gleis> gleise) {
        return (int) gleise.stream().filter(Gleis::befahren).count()
                + strassen.stream()
                        .mapToInt(strasse -> Math.max(
                                strasse.fahrstreifen().size(),
                                strasse.querschnitt()
                                        .abstand()
                                        .alle()
                                        .mapToInt(List::size)
                                        .max()
                                        .orElse(0)))
                        .sum();
    }
}
