package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Pegelfeld;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.verkehr.fakten.Bauart;
import de.pegelrecht.regelwerk.verkehr.fakten.Verkehrsweg;
import de.pegelrecht.regelwerk.verkehr.rechnung.Fahrstreifenarchiv;
import de.pegelrecht.regelwerk.verkehr.rechnung.Strassenrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Verkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Verkehrssumme;
import de.pegelrecht.regelwerk.verkehr.wege.Bahnanlagen;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Parkplatzangabe;
import de.pegelrecht.regelwerk.verkehr.wege.Rangierquelle;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strecke;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Methode;
import de.pegelrecht.verkehrsweg.fakten.Pegelvergleich;
import de.pegelrecht.verkehrsweg.fakten.Rechenverfahren;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The level of a project's routes anywhere, in their new state. {@code ort} is the map's cell. */
record Verkehrsfeld(VerkehrFall fall, Ort ort) implements Kartierbar.Kartenteil {
    @Override
    public FactList beschreibe() {
        return new VerkehrFallteil(fall, List.of(ort), new Abwandlung.Keine(), new Fahrstreifenarchiv())
                .beschreibeOhneVergleich();
    }

    /** After a change to a route, limits bind only where the level rises. */
    @Override
    public List<Record> anlass(Stelle stelle, double pegel) {
        return List.of(new Pegelvergleich(stelle, 0, pegel));
    }

    @Override
    public Pegelfeld feld(FactSnapshot massstaebe, Stelle stelle) {
        Immissionsort zelle = fall.immissionsorte().get(ort.nummer()).immissionsort();

        List<String> fehlend = new ArrayList<>();
        List<Strecke> kartierte = new ArrayList<>();
        for (Strecke strecke : Stream.of(
                        fall.wege().strassen(),
                        fall.wege().parkplaetze(),
                        fall.wege().gleise(),
                        fall.bahnanlagen().rangierquellen())
                .<Strecke>flatMap(List::stream)
                .toList()) {
            mangel(massstaebe, strecke, stelle, zelle, kartierte).ifPresent(fehlend::add);
        }
        if (fall.vorhaben().gueterzugbildung()
                && fall.bahnanlagen().rangierquellen().isEmpty()
                && fall.vorhaben().verkehrsweg() == Verkehrsweg.SCHIENE) {
            fehlend.add(
                    "Es fehlen die Geräusche, die beim Bilden und Zerlegen der Güterzüge entstehen („rangierquellen“).");
        }
        boolean mitUmfeld = !fall.oertlichkeit().hindernisse().isEmpty()
                || fall.oertlichkeit().gelaende() != null;
        if (mitUmfeld
                && !unter(kartierte, Gleis.class).isEmpty()
                && massstaebe.all(Rechenverfahren.class).stream()
                        .anyMatch(eines -> eines.methode() == Methode.SCHIENE_1990)) {
            fehlend.add("Es fehlen Hindernisse und Gelände: Das Verfahren von 1990 rechnet Gleise nur im Freien.");
        }
        List<String> hinweise = new ArrayList<>();
        if (fall.vorhaben().art() != Bauart.NEUBAU) {
            hinweise.add(
                    "Die Karte zeigt den neuen Zustand. Ob der Grenzwert nach der Änderung an einem Ort gilt, zeigt nur die Prüfung.");
        }
        if (fall.immissionsorte().stream()
                .anyMatch(
                        einer -> einer.beurteilungspegel().pegel(stelle.zeit()).isPresent())) {
            (kartierte.isEmpty() ? fehlend : hinweise)
                    .add("Ein angegebener Beurteilungspegel gilt nur an seinem Ort und geht nicht ein.");
        }
        return new Pegelfeld(
                kartierte.isEmpty() ? null : pegel(massstaebe, kartierte, stelle, zelle), fehlend, hinweise);
    }

    /** Why the map lacks this route; one that it has and that can be heard joins {@code kartierte}. */
    private Optional<String> mangel(
            FactSnapshot massstaebe, Strecke strecke, Stelle stelle, Immissionsort zelle, List<Strecke> kartierte) {
        String name = German.quote(strecke.id()) + ": ";
        String anfang = "Es fehlt "
                + (strecke instanceof Strasse
                        ? "die Straße "
                        : strecke instanceof Parkplatzangabe
                                ? "der Parkplatz "
                                : strecke instanceof Gleis ? "das Gleis " : "die Rangierquelle ")
                + name;
        if (strecke instanceof Strasse strasse && strasse.fahrstreifen().isEmpty()) {
            return Optional.of(anfang + "Sie hat keine Koordinaten („fahrstreifen“).");
        }
        if (strecke instanceof Gleis gleis && gleis.linie() == null) {
            return Optional.of(anfang + "Es hat keine Koordinaten („linie“).");
        }
        Verkehrssumme probe = summe(rechnung(massstaebe, List.of(strecke), zelle), stelle, zelle);
        // The sources of a yard are the whole case's matter, and not this route's.
        Optional<Luecke> luecke = probe.luecken().stream()
                .filter(eine -> !eine.pfad().equals("rangierquellen"))
                .findFirst();
        if (luecke.isEmpty() && probe.pegel().orElseThrow().wert() != Dezibel.STILLE) {
            kartierte.add(strecke);
        }
        return luecke.map(eine -> anfang + "Unbekannt ist " + eine.was() + ".");
    }

    private ToDoubleFunction<Punkt> pegel(
            FactSnapshot massstaebe, List<Strecke> strecken, Stelle stelle, Immissionsort zelle) {
        return rechnung(massstaebe, strecken, zelle).bahnfeld(stelle.zeit()).orElse(lage -> {
            Immissionsort hier = zelle.bei(lage);
            return summe(rechnung(massstaebe, strecken, hier), stelle, hier)
                    .wert()
                    .orElseThrow();
        });
    }

    private static Verkehrssumme summe(Verkehrsrechnung rechnung, Stelle stelle, Immissionsort hier) {
        return rechnung.nachher(stelle.beurteilungspegel(), hier, Pegeltabelle.UNBEKANNT, Pegeltabelle.UNBEKANNT);
    }

    private Verkehrsrechnung rechnung(FactSnapshot massstaebe, List<Strecke> strecken, Immissionsort hier) {
        Bahnanlagen alle = fall.bahnanlagen();
        Bahnanlagen anlagen =
                new Bahnanlagen(unter(strecken, Rangierquelle.class), List.of(), alle.gewaesser(), alle.wandsockel());
        return new Verkehrsrechnung(
                massstaebe,
                FactList.discarding(),
                new Verkehrswege(
                        unter(strecken, Strasse.class),
                        List.of(),
                        unter(strecken, Parkplatzangabe.class),
                        List.of(),
                        unter(strecken, Gleis.class),
                        List.of()),
                "",
                new Strassenrechnung.Umgebung(fall.oertlichkeit(), anlagen, List.of(hier), new Fahrstreifenarchiv()),
                new Rechenprotokoll());
    }

    private static <S> List<S> unter(List<Strecke> strecken, Class<S> art) {
        return strecken.stream().filter(art::isInstance).map(art::cast).toList();
    }
}
