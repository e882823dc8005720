package de.pegelrecht.input.listing;

import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Geodatenauszug;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.RecordKeys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a bound case back into words, so that a report shows what the program understood. */
public final class CaseListing {
    private CaseListing() {}

    public static Eingabe of(String regelwerk, Fall fall) {
        return new Eingabe("", "", "", block(regelwerk, fall, ""));
    }

    private static List<Eingabe> block(String regelwerk, Object block, String path) {

        List<Eingabe> parts = new ArrayList<>();
        for (RecordKeys.Field field : RecordKeys.of(block.getClass()).fields()) {
            Object value = field.valueIn(block);
            if (value == null || value.equals(RecordKeys.absent(field.type()))) {
                continue;
            }
            if (field.embedded()) {
                parts.addAll(block(regelwerk, asEntered(value), path));
            } else {
                Eingabe item = item(regelwerk, field, value, path + field.key());
                if (!item.text().isEmpty()) {
                    parts.add(item);
                }
            }
        }
        return parts;
    }

    /** A source is listed without what the catalogue has filled in. */
    static Object asEntered(Object block) {
        return block instanceof Quelle quelle
                ? quelle.ansatz().map(Katalogansatz::eingegeben).orElse(quelle)
                : block;
    }

    /** The buildings of a file may be thousands, so the file stands for them. */
    private static List<Eingabe> entries(String regelwerk, List<?> list, String path) {
        List<Eingabe> entries = new ArrayList<>();
        Set<Geodatenauszug> files = new HashSet<>();
        for (Object entry : list) {
            Geodatenauszug.Eintrag origin = entry instanceof Hindernisangabe obstacle ? obstacle.herkunft() : null;
            if (origin == null) {
                entries.add(new Eingabe("", "", "", block(regelwerk, entry, path)));
            } else if (files.add(origin.auszug())) {
                entries.add(new Eingabe("", "", "", file(regelwerk, origin.auszug(), path)));
            }
        }
        return entries;
    }

    private static List<Eingabe> file(String regelwerk, Geodatenauszug auszug, String path) {
        List<Eingabe> parts = new ArrayList<>();
        parts.add(new Eingabe("id", KeyLabel.name(regelwerk, path + "id"), auszug.datei(), List.of()));
        parts.add(new Eingabe("anzahl", "Aus der Datei übernommen", String.valueOf(auszug.uebernommen()), List.of()));
        if (auszug.reflexionsverlust() != null) {
            String key = "reflexionsverlust";
            parts.add(new Eingabe(
                    key,
                    KeyLabel.name(regelwerk, path + key),
                    ValueText.of(auszug.reflexionsverlust(), "dB"),
                    List.of()));
        }
        return parts;
    }

    private static Eingabe item(String regelwerk, RecordKeys.Field field, Object value, String path) {
        String name = KeyLabel.name(regelwerk, path);
        Class<?> entryType = Notation.entryType(field.type());
        if (entryType != null && entryType != Betriebszeit.class) {
            return new Eingabe(field.key(), name, "", entries(regelwerk, (List<?>) value, path + "."));
        }
        return Notation.of(field.type()) == Notation.BLOCK
                ? new Eingabe(field.key(), name, "", block(regelwerk, value, path + "."))
                : new Eingabe(
                        field.key(),
                        name,
                        ValueText.of(value, field.range().unit().symbol()),
                        List.of());
    }
}
