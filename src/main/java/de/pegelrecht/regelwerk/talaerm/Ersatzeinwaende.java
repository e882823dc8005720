package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Optional;

/** Refuses a measurement at a substitute place that the prognosis cannot carry over. */
record Ersatzeinwaende(TaLaermFall fall, Ersatzmessung messung, SelfChecking.Objections objections) {
    void pruefe() {
        if (messung.lage() != null) {
            pruefeLage();
        }
        for (Ersatzmessung.Laufende eine : messung.inBetrieb()) {
            Optional<Quelle> quelle = fall.quellenangaben().stream()
                    .filter(andere -> andere.id().equals(eine.quelle()))
                    .findFirst();
            if (quelle.isPresent()) {
                mangel(quelle.get())
                        .ifPresentOrElse(
                                text -> objections.add(
                                        eine, "quelle", "Die Quelle " + German.quote(eine.quelle()) + text),
                                () -> {
                                    pruefeAbstand(eine, quelle.get());
                                    pruefeWeg(eine, quelle.get());
                                });
            } else if (objections.wasRead("quellen")) {
                objections.add(
                        eine,
                        "quelle",
                        "Unter „quellen“ gibt es keine Quelle " + German.quote(eine.quelle()) + ". "
                                + (fall.quellen().isEmpty()
                                        ? "Ergänzen Sie sie mit ihrer Schallleistung."
                                        : "Möglich sind: "
                                                + German.some(fall.quellenangaben().stream()
                                                        .map(andere -> German.quote(andere.id()))
                                                        .toList())
                                                + "."));
            }
        }
    }

    private Optional<String> mangel(Quelle quelle) {
        if (quelle.schallleistung().filter(pegel -> !pegel.keine()).isEmpty()) {
            return Optional.of(
                    " hat keine Schallleistung. Die Prognose braucht eine; die Messung berichtigt sie dann.");
        } else if (quelle.vorgaengeJeStunde() > 0) {
            return Optional.of(
                    " zählt Vorgänge oder Fahrten und hat deshalb keinen Pegel im Betrieb. Messen Sie ohne sie, oder beschreiben Sie sie mit „lwa“ und „dauer“.");
        } else if (quelle.lwa() != null && quelle.lwa().immer() == null) {
            return Optional.of(
                    " hat je Zeit eine eigene Schallleistung, gemessen ist aber nur ein Zustand. Legen Sie für jeden eine Quelle an.");
        } else if (!quelle.lafmax().leer()) {
            return Optional.of(" nennt „lafmax“ an den Immissionsorten. Nennen Sie stattdessen „lwa_max“.");
        } else if (quelle.ausdehnung().ausgedehnt()
                && quelle.lwaMax() == null
                && (messung.lafmax() != null || messung.messung() != null)) {
            return Optional.of(
                    " ist ausgedehnt; woher die gemessene Spitze kam, ist unbekannt. Ergänzen Sie bei ihr „lwa_max“.");
        }
        return Optional.empty();
    }

    private void pruefeAbstand(Ersatzmessung.Laufende eine, Quelle quelle) {
        boolean grob = fall.standort().ueberschlaegig();
        boolean koordinaten = messung.lage() != null && !quelle.ausdehnung().leer();
        if (eine.abstand() != null
                && (koordinaten || !grob || quelle.ausdehnung().ausgedehnt())) {
            objections.add(
                    eine,
                    "abstand",
                    "Der Abstand folgt hier aus den Koordinaten der Quelle und der „lage“ der Messung. Streichen Sie „abstand“.");
        } else if (eine.abstand() == null && !koordinaten) {
            objections.add(
                    eine,
                    "abstand",
                    "Wie weit der Ersatzort von der Quelle entfernt ist, ist unbekannt. Geben Sie beiden Koordinaten"
                            + (grob ? ", oder ergänzen Sie „abstand“." : "."));
        } else if (koordinaten) {
            quelle.zuAnderemOrt(null, null)
                    .abstandZu(messung.ort(), Gelaende.EBEN)
                    .filter(meter -> meter < Raumpunkt.KLEINSTER_ABSTAND || meter > Koordinaten.GROESSTE_ENTFERNUNG)
                    .ifPresentOrElse(
                            meter -> objections.add(
                                    messung,
                                    "lage",
                                    "Der Ersatzort liegt " + German.number(meter) + " m von der Quelle "
                                            + German.quote(quelle.id()) + " entfernt. Prüfen Sie die Koordinaten."),
                            () -> pruefeSicht(eine, quelle));
        } else {
            pruefeSicht(eine, quelle);
        }
    }

    /** Screening that the prognosis leaves out would count as a quieter source at every place. */
    private void pruefeSicht(Ersatzmessung.Laufende eine, Quelle quelle) {
        if (!objections.wasRead("oertlichkeit")) {
            return;
        }
        new Ersatzsicht(fall.standort(), quelle.ausdehnung(), messung.lage())
                .hindernis()
                .ifPresent(was -> objections.add(
                        eine,
                        "quelle",
                        "Auf dem Weg zum Ersatzort " + German.quote(messung.id()) + " kann " + was
                                + " die Quelle abschirmen. Die Prognose rechnet ohne diese Abschirmung und hielte die Quelle für zu leise. "
                                + (fall.standort().ueberschlaegig()
                                        ? "Wählen Sie unter „prognose“ das Verfahren „iso-9613-2“, oder belegen Sie mit Koordinaten und Höhen einen Ersatzort mit freier Sicht."
                                        : "Messen Sie an einem Ort mit freier Sicht.")));
    }

    /** What holds on the way to the places would count twice if the way to the substitute place went without it. */
    private void pruefeWeg(Ersatzmessung.Laufende eine, Quelle quelle) {
        if (eine.di() == null && !quelle.di().leer()) {
            objections.add(
                    eine,
                    "di",
                    "Die Quelle hat eine Richtwirkung. Ergänzen Sie hier „di“ für die Richtung zum Ersatzort, auch wenn es 0 ist.");
        }
        if (eine.daempfung() == null
                && !(quelle.bewuchs().leer() && quelle.bebauung().leer())) {
            objections.add(
                    eine,
                    "daempfung",
                    "Bewuchs oder Bebauung dämpfen die Quelle. Ergänzen Sie hier die „daempfung“ auf dem Weg zum Ersatzort, auch wenn sie 0 ist.");
        }
    }

    /** It is checked like an Immissionsort; the objections to the obstacles have been raised already. */
    private void pruefeLage() {
        Immissionsort ort = messung.ort();
        Standorteinwaende lage = new Standorteinwaende(fall.oertlichkeit(), new SelfChecking.Objections() {
            @Override
            public void add(String schluessel, String meldung) {
                objections.add(messung, "lage", meldung);
            }

            @Override
            public void add(Record teil, String schluessel, String meldung) {
                if (teil.equals(ort)) {
                    add(schluessel, meldung);
                }
            }

            @Override
            public boolean wasRead(String schluessel) {
                return objections.wasRead(schluessel);
            }
        });
        lage.pruefeOrte(List.of(ort), "Der Ersatzort");
        lage.pruefeHoehen(List.of(ort));
    }
}
