package de.pegelrecht.eingabe;

import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Einheit;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a bound case back into words, so that a report shows what the program understood. */
public final class Eingabeliste {
    private final String regelwerk;

    private Eingabeliste(String regelwerk) {
        this.regelwerk = regelwerk;
    }

    public static Eingabe von(String regelwerk, Fall fall) {
        return new Eingabe("", "", "", new Eingabeliste(regelwerk).block(fall, ""));
    }

    private List<Eingabe> block(Object block, String pfad) {
        List<Eingabe> teile = new ArrayList<>();
        RecordComponent[] komponenten = block.getClass().getRecordComponents();
        for (int i = 0; i < komponenten.length; i++) {
            Bauplan.Feld feld = Bauplan.von(block.getClass()).felder().get(i);
            Object wert = wert(komponenten[i], block);
            if (wert == null || wert.equals(Bauplan.ohneAngabe(feld.typ()))) {
                continue;
            }
            if (feld.eingebettet()) {
                teile.addAll(block(wert, pfad));
            } else {
                Eingabe eingabe = eingabe(feld, wert, pfad + feld.schluessel(), einheit(komponenten[i]));
                if (!eingabe.text().isEmpty()) {
                    teile.add(eingabe);
                }
            }
        }
        return teile;
    }

    private Eingabe eingabe(Bauplan.Feld feld, Object wert, String pfad, String einheit) {
        String name = Beschriftung.name(regelwerk, pfad);
        Class<?> eintragsart = Bauplan.eintragsart(feld.typ());
        if (eintragsart != null && eintragsart != Betriebszeit.class) {
            return new Eingabe(
                    feld.schluessel(),
                    name,
                    "",
                    ((List<?>) wert)
                            .stream()
                                    .map(eintrag -> new Eingabe("", "", "", block(eintrag, pfad + ".")))
                                    .toList());
        }
        return Bauplan.istBlock(feld.typ())
                ? new Eingabe(feld.schluessel(), name, "", block(wert, pfad + "."))
                : new Eingabe(feld.schluessel(), name, Eingabetext.von(wert, einheit), List.of());
    }

    /** A number without a stated range is a level. */
    private static String einheit(RecordComponent komponente) {
        Bereich bereich = komponente.getAnnotation(Bereich.class);
        return bereich != null
                ? bereich.einheit().zeichen()
                : komponente.getType() == int.class ? "" : Einheit.DEZIBEL.zeichen();
    }

    private static @Nullable Object wert(RecordComponent komponente, Object block) {
        try {
            return komponente.getAccessor().invoke(block);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
