package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.regelwerk.kontingent.fakten.Emissionskontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.FestesKontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.OhneGebietskontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Zusatzkontingent;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the plan lays down for one piece of land at one place and time, and what the case lacks of it. */
final class Flaechenfestsetzung {
    /** An input that is not stated: where it belongs, and what it is as the subject of a sentence. */
    record Fehlend(String pfad, String was) {}

    private final Zuschnitt.Stueck stueck;
    private final Kontingentort ort;
    private final Stelle stelle;
    private final List<Record> fakten = new ArrayList<>();
    private final List<Fehlend> fehlend = new ArrayList<>();
    private boolean beziffert;

    Flaechenfestsetzung(
            KontingentFall fall,
            Zuschnitt.Stueck stueck,
            Kontingentort ort,
            @Nullable String gebietsname,
            Stelle stelle) {
        this.stueck = stueck;
        this.ort = ort;
        this.stelle = stelle;
        if (jeOrtFestgesetzt()) {
            liesImmissionskontingent();
        } else {
            liesEmissionskontingent(gebietsname);
        }
        if (beziffert || !fehlend.isEmpty()) {
            liesZusatzkontingent(fall);
        }
    }

    Zuschnitt.Stueck stueck() {
        return stueck;
    }

    /** From these the rules work out the piece's Immissionskontingent. */
    List<Record> fakten() {
        return fakten;
    }

    List<Fehlend> fehlend() {
        return fehlend;
    }

    /** False where the quota is unknown, or the plan allows no noise at all. */
    boolean beziffert() {
        return beziffert;
    }

    boolean jeOrtFestgesetzt() {
        return !stueck.teilflaeche().lik().leer();
    }

    private void liesImmissionskontingent() {
        Pegeltabelle tabelle = stueck.teilflaeche().lik().fuer(ort.id()).orElse(Pegeltabelle.UNBEKANNT);
        String was = "das Immissionskontingent von " + stueck.id() + " für " + ort.id();
        lies(tabelle, stueck.pfad("lik." + ort.id()), was).ifPresent(wert -> {
            fakten.add(new FestesKontingent(stelle, stueck.id(), wert, stueck.anteil()));
            beziffert = true;
        });
    }

    private void liesEmissionskontingent(@Nullable String name) {
        Teilflaeche teilflaeche = stueck.teilflaeche();

        String was = "das Emissionskontingent von " + stueck.id();
        boolean nurJeGebiet =
                teilflaeche.lek().leer() && !teilflaeche.lekJeGebiet().isEmpty();
        boolean jeGebiet =
                nurJeGebiet || (name != null && teilflaeche.lekJeGebiet().containsKey(name));
        Optional<Double> lek = Optional.empty();
        if (!jeGebiet) {
            lek = lies(teilflaeche.lek(), stueck.pfad("lek"), was);
            if (name != null || !teilflaeche.lekJeGebiet().isEmpty()) {
                fakten.add(new OhneGebietskontingent(stelle, stueck.id()));
            }
        } else if (name == null) {
            fehlend.add(new Fehlend(
                    stelle.ort().pfad("gebietsname"), "der Name des Gebiets, in dem " + ort.id() + " liegt"));
        } else {
            lek = lies(
                    teilflaeche.lekJeGebiet().getOrDefault(name, Pegeltabelle.UNBEKANNT),
                    stueck.pfad("lek_je_gebiet." + name),
                    was + " für das Gebiet " + German.quote(name));
        }
        Optional<Double> abstandsmass = ort.abstandsmass(stueck.geometrie());
        if (abstandsmass.isEmpty() && (lek.isPresent() || !fehlend.isEmpty())) {
            fehlend.add(new Fehlend(stelle.ort().pfad("lage"), "die Lage von " + ort.id()));
        } else if (lek.isPresent()) {
            String gebiet = jeGebiet ? name : null;
            double flaeche = stueck.geometrie().getArea();
            fakten.add(new Emissionskontingent(stelle, stueck.id(), gebiet, lek.get(), flaeche, abstandsmass.get()));
            beziffert = true;
        }
    }

    private void liesZusatzkontingent(KontingentFall fall) {
        if (!ort.zusatzkontingent().leer()) {
            liesZusatzkontingent(ort.zusatzkontingent(), stelle.ort().pfad("zusatzkontingent"), null);
        }
        for (Sektor sektor : fall.sektorenUeber(ort)) {
            if (sektor.giltFuer(stueck.teilflaeche())) {
                String pfad = "sektoren.liste[" + fall.alleSektoren().indexOf(sektor) + "].zusatzkontingent";
                liesZusatzkontingent(sektor.zusatzkontingent(), pfad, sektor.id());
            }
        }
    }

    private void liesZusatzkontingent(Pegeltabelle tabelle, String pfad, @Nullable String sektor) {
        String was = "das Zusatzkontingent für " + (sektor == null ? ort.id() : "den Sektor " + sektor);
        // It never raises a stated Immissionskontingent, so there it cannot be missing.
        Optional<Double> wert = jeOrtFestgesetzt() ? tabelle.pegel(stelle.zeit()) : lies(tabelle, pfad, was);
        wert.ifPresent(zusatz -> fakten.add(new Zusatzkontingent(stelle, stueck.id(), sektor, zusatz)));
    }

    /** Empty for "keine", and for an unknown level, which it notes. */
    private Optional<Double> lies(Pegeltabelle tabelle, String pfad, String was) {
        Zeit zeit = stelle.zeit();
        if (tabelle.fuer(zeit).isEmpty()) {
            fehlend.add(new Fehlend(pfad + "." + Spelling.ofConstant(zeit), was + " " + zeit.text()));
        }
        return tabelle.pegel(zeit);
    }
}
