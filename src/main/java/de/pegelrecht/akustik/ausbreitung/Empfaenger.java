package de.pegelrecht.akustik.ausbreitung;

import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import de.pegelrecht.akustik.wegsuche.Bildauslese;
import de.pegelrecht.akustik.wegsuche.Spiegelbild;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Wegsuche;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins emission, path finding and attenuation for one place. For a single thread. */
public final class Empfaenger {

    private final Bebauung bebauung;
    private final Verfahren verfahren;
    private final Raumpunkt ort;
    private final Wegsuche wegsuche;
    private final Spiegelbild[] bilder;
    private final Kreuzungen kreuzungen;

    /** The last line or area, since its peak is asked for right after its mean. */
    private @Nullable Zerlegt zuletzt;

    private record Zerlegt(Quellform form, Zerlegung zerlegung) {}

    /** Places and sources have their heights above the ground. */
    public Empfaenger(Bebauung bebauung, Verfahren verfahren, Raumpunkt ort) {
        this(bebauung, verfahren, ort, null);
    }

    /** With {@code auslese} the faint reflections are a sample, which serves mean levels and no peaks. */
    public Empfaenger(Bebauung bebauung, Verfahren verfahren, Raumpunkt ort, @Nullable Bildauslese auslese) {
        this.bebauung = bebauung;
        this.verfahren = verfahren;
        kreuzungen = bebauung.kreuzungen();
        this.ort = bebauung.davor(ort);
        wegsuche = new Wegsuche(bebauung, this.ort, verfahren.reflexionen(), auslese);
        bilder = wegsuche.bilder().toArray(Spiegelbild[]::new);
    }

    /** The ways of the whole source, with its sound power spread evenly over it. */
    public List<Weg> mittel(Sender quelle) {
        if (!quelle.form().ausgedehnt()) {
            return vonPunkt(
                    quelle, bebauung.davor(quelle.form().stuecke().get(0).mitte()), bilder);
        }
        zuletzt = new Zerlegt(quelle.form(), zerlege(quelle.im(bebauung)));
        return zuletzt.zerlegung().wege();
    }

    /** The ways from the point where all of the source's sound power is loudest. */
    public List<Weg> spitze(Sender quelle) {
        if (!quelle.form().ausgedehnt()) {
            return mittel(quelle);
        }
        Sender sender = quelle.im(bebauung);
        Zerlegung zerlegung =
                zuletzt != null && zuletzt.form().equals(quelle.form()) ? zuletzt.zerlegung() : zerlege(sender);
        Spiegelbild[] sehende = zerlegung.bilder();
        return new Spitzensuche(sender.form(), ort, punkt -> vonPunkt(sender, punkt, sehende)).suche(zerlegung);
    }

    private Zerlegung zerlege(Sender sender) {
        Zerlegung zerlegung = new Zerlegung(
                (von, mass, bild) -> weg(sender, bild, von, mass / sender.form().mass()));
        wegsuche.zerlege(
                sender.form().stuecke(),
                (stueck, bild) -> unerheblich(sender, stueck, bild, zerlegung),
                zerlegung::nimm);
        zerlegung.verfeinere(bilder.length);
        return zerlegung;
    }

    /** Even without any screen, this reflection would be a tiny share of what has arrived so far. Its middle then stands for it. */
    private boolean unerheblich(Sender sender, Teilstueck stueck, Spiegelbild bild, Zerlegung zerlegung) {
        if (bild.direkt() || verfahren.unerheblich() == 0 || bilder.length <= Zerlegung.WENIGE) {
            return false;
        }
        Strahl strahl = wegsuche.strahl(stueck.naechster(bild.bild()).richtung(stueck.mitte(), 0.5), bild, 0, 0);
        // A ray that passes above its wall says nothing about the others, so only the distance counts then.
        double hoechstens = strahl != null
                ? verfahren.energie(strahl, null, sender.leistung())
                : sender.leistung().energie()
                        / (2 * Math.PI * Math.pow(stueck.naechster(bild.bild()).abstand(bild.bild()), 2));
        return hoechstens * bild.gewicht() * stueck.mass() / sender.form().mass()
                < verfahren.unerheblich() * zerlegung.bisher();
    }

    private List<Weg> vonPunkt(Sender sender, Raumpunkt quelle, Spiegelbild[] moegliche) {
        List<Weg> wege = new ArrayList<>();
        for (Spiegelbild bild : moegliche) {
            Weg weg = bild.sieht(quelle) ? weg(sender, bild, quelle, 1) : null;
            if (weg != null) {
                nimmEinmal(weg, wege);
            }
        }
        return wege;
    }

    /** Two walls reflect a ray that meets their joint, and the louder of them counts. */
    private static void nimmEinmal(Weg neu, List<Weg> wege) {
        for (int i = 0; i < wege.size(); i++) {
            if (Math.abs(wege.get(i).grundriss() - neu.grundriss()) < Raumpunkt.RAND
                    && wege.get(i).strahl().gleicht(neu.strahl())) {
                wege.set(i, wege.get(i).energie() >= neu.energie() ? wege.get(i) : neu);
                return;
            }
        }
        wege.add(neu);
    }

    private @Nullable Weg weg(Sender sender, Spiegelbild bild, Raumpunkt quelle, double anteil) {
        Strahl strahl = wegsuche.strahl(
                quelle, bild, sender.waende().anzahl(), sender.waende().abstand());
        if (strahl == null || !verfahren.zaehlt(strahl)) {
            return null;
        }

        return Weg.von(
                strahl,
                wegsuche.schirmung(strahl, kreuzungen),
                bild,
                wegsuche,
                verfahren,
                sender,
                anteil * bild.gewicht());
    }
}
