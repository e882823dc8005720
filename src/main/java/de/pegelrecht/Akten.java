package de.pegelrecht;

import de.pegelrecht.akte.Eingabe;
import de.pegelrecht.akte.Lageskizze;
import de.pegelrecht.bericht.vermerk.Akte;
import de.pegelrecht.eingabe.Eingabeliste;
import de.pegelrecht.eingabe.Falldatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.immission.Aktensammlung;
import de.pegelrecht.regelwerk.Berichtslauf;
import java.nio.file.Path;
import java.util.Map;

/** Checks a case for a Prüfvermerk, which needs more than the result. Not part of the public API. */
public final class Akten {
    private Akten() {}

    public static Akte von(Pegelrecht pegelrecht, Path datei) {
        return von(pegelrecht, Falldatei.lies(datei));
    }

    public static Akte von(Pegelrecht pegelrecht, String name, byte[] inhalt, Map<String, byte[]> beilagen) {
        return von(pegelrecht, Falldatei.lies(name, inhalt, beilagen));
    }

    private static Akte von(Pegelrecht pegelrecht, Falldatei datei) {
        Aktensammlung sammlung = new Aktensammlung();
        Ergebnis ergebnis = pegelrecht.pruefe(datei, sammlung);
        Fall fall = sammlung.fall();
        Eingabe eingaben = Eingabeliste.von(ergebnis.regelwerk(), fall);
        Lageskizze skizze = new Lageskizze();
        fall.skizziere(skizze);
        return new Akte(
                ergebnis,
                eingaben,
                skizze,
                sammlung.nachweise(),
                new Berichtslauf(ergebnis, eingaben, skizze).angaben(pegelrecht.regeln(), fall.kopf()),
                false);
    }
}
